package org.cnoma.engine;

import java.lang.reflect.Method;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Internal;
import org.cnoma.input.Words;

/**
 * Chooses between scalar kernels and their vector twins, which give the same bits.
 *
 * <p>Until the JIT has compiled it, vector code is far slower than plain code and allocates. So a
 * run starts with the scalar kernels, and changes over once they have used about as much time as
 * that compilation takes. The system property {@code cnoma.vector} overrides this with {@code on}
 * or {@code off}. Without the module {@code jdk.incubator.vector}, the scalar kernels do
 * everything.
 *
 * @param <K> the kernels' interface
 */
@Internal
public final class VectorChoice<K> {
  private final Class<K> type;
  private final String twin;
  private K kernels;
  private long workLeft;

  /**
   * Starts with the scalar kernels.
   *
   * @param twin the name of a class in the package of {@code type}, whose static {@code
   *     ifWorthwhile()} gives the vector kernels
   */
  public VectorChoice(Class<K> type, K scalar, String twin, long workBeforeVectors) {
    this.type = type;
    this.twin = twin;
    kernels = scalar;
    String choice = System.getProperty("cnoma.vector", "auto");
    workLeft =
        switch (choice) {
          case "on" -> -1;
          case "off" -> Long.MAX_VALUE;
          case "auto" -> workBeforeVectors;
          default ->
              throw new BadInputException(
                  "cnoma.vector: found " + Words.quote(choice) + ", expected on, off or auto");
        };
  }

  /** The kernels for the next piece of work, of this size. */
  public K next(long work) {
    workLeft -= work;
    if (workLeft < 0) {
      workLeft = Long.MAX_VALUE;
      kernels = fastest();
    }
    return kernels;
  }

  /** The vector kernels if this JVM has the module, C2 and vectors of 256 bits or more. */
  private K fastest() {
    String compilers = System.getProperty("java.vm.info", "");
    boolean optimises = compilers.contains("mixed mode") && !compilers.contains("emulated-client");
    if (!optimises || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return kernels;
    }
    try {
      Method factory =
          Class.forName(type.getPackageName() + "." + twin).getDeclaredMethod("ifWorthwhile");
      factory.setAccessible(true);
      return type.cast(factory.invoke(null));
    } catch (ReflectiveOperationException | LinkageError e) {
      // The incubating API may differ in a later Java, and the results do not depend on it.
      return kernels;
    }
  }
}

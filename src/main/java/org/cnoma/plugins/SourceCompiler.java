package org.cnoma.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import javax.xml.stream.Location;
import org.apache.commons.rng.UniformRandomProvider;
import org.cnoma.input.BadInputException;

/** Compiles one source text in memory, against cnoma and its libraries. */
final class SourceCompiler {
  private static final List<String> OPTIONS =
      List.of("-g", "-proc:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "10");

  private SourceCompiler() {}

  /** The bytes of each class, by its binary name. */
  static Map<String, byte[]> compile(String fileName, String text) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Map<String, byte[]> classes = new TreeMap<>();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      files.setLocation(StandardLocation.CLASS_PATH, classPath());
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      List<Source> sources = List.of(new Source(fileName, text));
      if (!compiler
          .getTask(messages, new Output(files, classes), null, OPTIONS, null, sources)
          .call()) {
        throw new BadInputException(
            fileName + " does not compile:\n" + messages.toString().strip().replace("\r", ""));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new BadInputException(fileName + " cannot be compiled: " + e.getMessage(), e);
    }
    return classes;
  }

  /** Under Spark and other hosts, cnoma's jars come through a loader and not java.class.path. */
  private static Set<File> classPath() throws URISyntaxException {
    List<URL> urls = new ArrayList<>();
    for (Class<?> needed : List.of(SourceCompiler.class, UniformRandomProvider.class)) {
      CodeSource source = needed.getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation() != null) {
        urls.add(source.getLocation());
      }
    }
    ClassLoader loader = SourceCompiler.class.getClassLoader();
    for (; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader listed) {
        urls.addAll(List.of(listed.getURLs()));
      }
    }
    Set<File> path = new LinkedHashSet<>();
    for (URL url : urls) {
      if (url.getProtocol().equals("file")) {
        path.add(new File(new URI(url.toString().replace(" ", "%20")).getPath()));
      }
    }
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        path.add(new File(entry));
      }
    }
    return path;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String fileName;
    private final String text;

    Source(String fileName, String text) throws URISyntaxException {
      super(new URI("source", null, "/" + fileName, null), Kind.SOURCE);
      this.fileName = fileName;
      this.text = text;
    }

    @Override
    public String getName() {
      return fileName;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /**
     * Accepts any class name, so that a copied source file works under its new name without edits.
     */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;

    Output(JavaFileManager files, Map<String, byte[]> classes) {
      super(files);
      this.classes = classes;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }
}

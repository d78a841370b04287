package org.cnoma.input;

import org.jspecify.annotations.Nullable;

/** A user's channel, traffic, path loss or fading failed, or gave a value that cannot be. */
@Internal
public final class PluginException extends RuntimeException {
  /** The message names the plug-in, the moment and the cause. */
  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /**
   * The line of a plug-in's own source that a failure came from, to follow a message. It is empty
   * if the failure came from none.
   *
   * @param caller the class that called the plug-in
   */
  public static String origin(Throwable failure, Class<?> caller) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().equals(caller.getName())) {
        break;
      }
      if (frame.getModuleName() == null && !frame.getClassName().startsWith("org.cnoma.")) {
        return " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}

package org.cnoma.input;

import org.jspecify.annotations.Nullable;

/** A plug-in for the channel, traffic, path loss or fading failed, or gave an impossible value. */
@Internal
public final class PluginException extends RuntimeException {
  /** The message names the plug-in, the moment and the cause. */
  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /**
   * The place in a plug-in's source where a failure arose, as text to append to a message. It is
   * empty if the stack trace has no such place.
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

package org.cnoma.channel.replay;

import java.util.List;

/**
 * The result of reading a log. It depends on the file and its {@link LogFormat} alone, so all the
 * runs of a sweep share it.
 *
 * @param hasCarriers whether the log has a column of carriers
 * @param description how the log was understood
 * @param warnings warnings about the log, which do not yet name the file
 */
record CheckedLog(SnrLog log, boolean hasCarriers, String description, List<String> warnings) {}

/** Hands traces to other tools: SQL, Parquet and the text formats of ns-3. */
@Internal
@NullMarked
package org.cnoma.analysis.export;

import org.cnoma.input.Internal;
import org.jspecify.annotations.NullMarked;

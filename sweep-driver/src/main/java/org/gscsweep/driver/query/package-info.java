/** SQL over a result directory, on DuckDB or Spark. */
@NullMarked
package org.gscsweep.driver.query;

import org.jspecify.annotations.NullMarked;

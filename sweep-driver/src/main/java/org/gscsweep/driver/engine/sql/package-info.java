/** SQL over a result directory, on DuckDB or Spark. */
@NullMarked
package org.gscsweep.driver.engine.sql;

import org.jspecify.annotations.NullMarked;

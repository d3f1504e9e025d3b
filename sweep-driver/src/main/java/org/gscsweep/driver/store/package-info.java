/** Result directories: Parquet files, the commit protocol and recovery. docs/internals/format.md describes the format. */
@NullMarked
package org.gscsweep.driver.store;

import org.jspecify.annotations.NullMarked;

/** Starting Spark, and running serialisable work on it. */
@NullMarked
package org.gscsweep.driver.engine.cluster;

import org.jspecify.annotations.NullMarked;

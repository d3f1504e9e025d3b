/** Starting Spark, and running serialisable work on it. */
@NullMarked
package org.gscsweep.driver.cluster;

import org.jspecify.annotations.NullMarked;

/** The page of {@code gsc report}, whose figures report.js draws with Apache ECharts. */
@NullMarked
package org.gscsweep.driver.figures.report;

import org.jspecify.annotations.NullMarked;

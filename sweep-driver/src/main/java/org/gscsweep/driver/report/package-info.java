/** Figures and the HTML page. Java chooses and thins the data; report.js draws it with Apache ECharts. */
@NullMarked
package org.gscsweep.driver.report;

import org.jspecify.annotations.NullMarked;

/** What a figure shows, apart from where its data come from and how it is drawn. */
@NullMarked
package org.gscsweep.driver.figures.model;

import org.jspecify.annotations.NullMarked;

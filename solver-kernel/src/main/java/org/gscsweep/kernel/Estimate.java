package org.gscsweep.kernel;

/** A mean from {@link MonteCarlo}, and its standard error. */
public record Estimate(double value, double error) {}

package org.gscsweep.kernel;

/** A value and its standard error. */
public record Estimate(double value, double error) {}

package org.gscsweep.driver.spec;

/** What every map and row of one spec shares. */
record Context(NamedFiles files, Chemistry chemistry, Notices notices) {}

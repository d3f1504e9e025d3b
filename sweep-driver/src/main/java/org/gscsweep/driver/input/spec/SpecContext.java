package org.gscsweep.driver.input.spec;

import org.gscsweep.driver.input.text.Notices;
import org.jspecify.annotations.Nullable;

/**
 * What every map and row of one spec shares.
 *
 * @param times the spec's, in the form of their column
 */
record SpecContext(
        NamedFiles files,
        Chemistry chemistry,
        ProteinRules proteins,
        StructureAxes structures,
        @Nullable String times,
        Notices notices,
        SequenceRegister sequences) {}

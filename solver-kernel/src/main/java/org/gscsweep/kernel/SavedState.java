package org.gscsweep.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/**
 * Where a {@link MonteCarlo} run keeps its progress. A run that goes on from a saved state gives the result of an unbroken one, bit
 * for bit. A state serves only the same molecules and settings, in the same release.
 */
public interface SavedState {
    /** Keeps nothing. */
    SavedState NONE = new SavedState() {
        @Override
        public <T> Optional<T> load(Reader<T> reader) {
            return Optional.empty();
        }

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public void save(Writer writer) {}
    };

    /** Turns the bytes of a state back into a run. It throws if they are none. */
    interface Reader<T> {
        T from(InputStream in) throws IOException;
    }

    /** Writes the bytes of a state, and leaves the stream open. */
    interface Writer {
        void to(OutputStream out) throws IOException;
    }

    /** Empty if no state was saved, or none is whole. */
    <T> Optional<T> load(Reader<T> reader);

    /** Whether the run should be saved now. It is asked every few milliseconds. */
    boolean isDue();

    /** Also called when a run is cancelled, or stops short of its precision. */
    void save(Writer writer);
}

package org.gscsweep.driver.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.gscsweep.driver.common.Causes;

/** Ends a command as soon as its output cannot be written. A PrintWriter would hide that until the end. */
final class StandardOutput extends FilterOutputStream {

    /** Nothing more can be printed. */
    static final class LostException extends RuntimeException {
        LostException(IOException cause) {
            super(cause);
        }

        /** Whether the reader has all that it wants, as `head` has. */
        boolean isByTheReader() {
            return Causes.rootCause(this).equals(wordsForAClosedPipe());
        }

        /** Java gives the system's message and no code, and that message is in the user's language. So a pipe of our own is broken. */
        private static String wordsForAClosedPipe() {
            try {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
                return "";
            } catch (IOException e) {
                return Causes.rootCause(e);
            }
        }
    }

    private boolean isLost;

    StandardOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (!isLost) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            isLost = true;
            throw new LostException(e);
        }
    }
}

package org.gscsweep.kernel.internal.numerics.algebra;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * The off-heap block behind a workspace of either precision. OpenBLAS runs
 * at a third of its speed on heap arrays, which JNI copies at every call.
 */
final class NativeMemory {
    private static final int ALIGNMENT = 64;

    private final int capacity;
    private final Pointer allocation;
    private final DoubleWorkspace doubles;
    private final FloatWorkspace floats;

    NativeMemory(int capacity) {
        this.capacity = capacity;
        long bytes = (long) capacity * BlasWorkspace.stride(capacity) * Double.BYTES;
        // malloc, because JavaCPP's own allocation polls the process's memory and may force collections.
        Pointer block = bytes <= Integer.MAX_VALUE ? Pointer.malloc(2 * bytes + ALIGNMENT) : null;
        if (block == null) {
            throw new OutOfMemoryError("no native memory for two matrices of " + capacity + " rows");
        }
        allocation = block;
        // A fixed alignment keeps the rounding the same from one solve to the next.
        long start = -block.address() & (ALIGNMENT - 1);
        ByteBuffer factor = slice(block, start, bytes);
        ByteBuffer work = slice(block, start + bytes, bytes);
        doubles = new DoubleWorkspace(factor.asDoubleBuffer(), work.asDoubleBuffer(), capacity);
        floats = new FloatWorkspace(factor.asFloatBuffer(), work.asFloatBuffer(), capacity);
    }

    private static ByteBuffer slice(Pointer block, long start, long bytes) {
        BytePointer pointer = new BytePointer(block).getPointer(start).capacity(start + bytes);
        return pointer.limit(start + bytes).asByteBuffer().slice().order(ByteOrder.nativeOrder());
    }

    int capacity() {
        return capacity;
    }

    DoubleWorkspace doubles(int n) {
        doubles.resize(n);
        return doubles;
    }

    FloatWorkspace floats(int n) {
        floats.resize(n);
        return floats;
    }

    void free() {
        Pointer.free(allocation);
    }
}

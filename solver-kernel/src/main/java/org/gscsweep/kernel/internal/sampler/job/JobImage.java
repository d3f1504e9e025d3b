package org.gscsweep.kernel.internal.sampler.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A job as bytes, by Java's serialisation. What the job was given, such as its force fields, is not written. The reader must be given
 * the same things in the same order.
 */
public record JobImage(List<Object> given) {
    private static final ObjectInputFilter OUR_CLASSES = ObjectInputFilter.Config.createFilter(
            "org.gscsweep.kernel.**;java.lang.*;java.lang.invoke.SerializedLambda;java.util.*;!*");

    private record Reference(int index) implements Serializable {}

    public void write(Job job, OutputStream out) throws IOException {
        ObjectOutputStream objects = new ObjectOutputStream(out) {
            {
                enableReplaceObject(true);
            }

            @Override
            @SuppressWarnings("ReferenceEquality") // Only the very object that was given is left out.
            protected Object replaceObject(Object object) {
                return IntStream.range(0, given.size())
                        .filter(k -> given.get(k) == object)
                        .<Object>mapToObj(Reference::new)
                        .findFirst()
                        .orElse(object);
            }
        };
        objects.writeObject(job);
        objects.flush();
    }

    public Job read(InputStream in) throws IOException {
        ObjectInputStream objects = new ObjectInputStream(in) {
            {
                enableResolveObject(true);
                setObjectInputFilter(OUR_CLASSES);
            }

            @Override
            protected Object resolveObject(Object object) {
                return object instanceof Reference reference ? given.get(reference.index) : object;
            }
        };
        try {
            return (Job) objects.readObject();
        } catch (ClassNotFoundException | RuntimeException e) {
            throw new IOException("the saved state is of other code", e);
        }
    }
}

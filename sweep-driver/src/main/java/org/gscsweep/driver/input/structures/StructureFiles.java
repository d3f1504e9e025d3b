package org.gscsweep.driver.input.structures;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;

/** What structures' files are called. */
public final class StructureFiles {
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(pdb\\d*|ent|cif|mmcif)(\\.gz)?$");

    private StructureFiles() {}

    /** Without its ending. */
    public static String name(Location file) {
        String name = ENDING.matcher(file.fileName()).replaceFirst("");
        return name.isEmpty() ? file.fileName() : name;
    }

    /** In order of name; empty if it is no folder. */
    public static Optional<List<Location>> in(Location folder) {
        try {
            return folder.entries()
                    .map(names -> names.stream()
                            .filter(name -> ENDING.matcher(name).find() && !name.startsWith("."))
                            .sorted()
                            .map(folder::child)
                            .toList());
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read: " + Causes.rootCause(e), e);
        }
    }

    public static boolean isNameOfOne(String name) {
        return ENDING.matcher(name).find();
    }
}

package org.gscsweep.driver.input.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.points.point.Parameter;

/**
 * The columns that a point list may have.
 *
 * @param offered the parameters to suggest, which are those of the list's model where that is known
 */
public record ListColumns(List<String> offered) {

    String exampleHeader() {
        return offered.contains(Parameter.U0.column()) ? "architecture,n,u0" : "sequence_name,sequence,temperature";
    }

    /** Whether a line with this cell may be the header. */
    boolean suggestsAHeader(String name) {
        return Names.parameter(name).isPresent()
                || Names.isUsersOwn(name)
                || (name.length() > 2 && Names.meant(name, offered).isPresent());
    }

    /** Names every unknown column at once. */
    void requireKnown(List<String> names, SourceLine place) {
        List<String> unknown = names.stream()
                .filter(name -> !Names.isIndex(name)
                        && !Names.isUsersOwn(name)
                        && Names.parameter(name).isEmpty())
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            String own = unknown.stream()
                    .filter(name -> Names.meant(name, offered).isEmpty())
                    .findFirst()
                    .orElse(unknown.get(0));
            throw place.error((unknown.size() == 1 ? "unknown column " : "unknown columns ")
                    + unknown.stream()
                            .map(name -> UserText.quote(name)
                                    + Names.meant(name, offered)
                                            .map(ours -> " (did you mean `" + ours + "`?)")
                                            .orElse(""))
                            .collect(Collectors.joining(", "))
                    + ". Rename a column, or keep it out with `x-`, as in " + UserText.quote("x-" + own.strip())
                    + ". The parameters are "
                    + String.join(", ", offered));
        }
    }
}

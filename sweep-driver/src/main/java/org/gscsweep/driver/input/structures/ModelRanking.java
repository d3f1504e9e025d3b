package org.gscsweep.driver.input.structures;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import java.io.IOException;
import java.util.Optional;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.text.TextFile;

/** AlphaFold 2's ranking_debug.json, which alone says what model a file such as ranked_0.pdb is. */
public final class ModelRanking {
    private ModelRanking() {}

    /** The name of the model with this rank, from 0. */
    public static Optional<String> modelAt(int rank, TextFile file) {
        try (JsonParser parser = new FilteringParserDelegate(
                new JsonFactory().createParser(file.text()),
                new JsonPointerBasedFilter(JsonPointer.compile("/order/" + rank)),
                TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                false)) {
            return Optional.ofNullable(parser.nextTextValue());
        } catch (IOException e) {
            throw new BadInputException(file.location() + " is not valid JSON; is it damaged or cut short?", e);
        }
    }
}

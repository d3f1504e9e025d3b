package org.gscsweep.driver.input.curves;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;

/** The one-dimensional canSAS format, in XML. Nothing that a file refers to is opened. */
final class CanSasFile {
    private static final List<String> FIELDS = List.of("Q", "I", "Idev");

    private final TextFile file;
    private final List<double[]> rows = new ArrayList<>();
    private final Set<String> units = new TreeSet<>();
    private int entries;
    private int blocks;

    private CanSasFile(TextFile file) {
        this.file = file;
    }

    static boolean recognises(TextFile file) {
        return Pattern.compile("\\s*<(\\?xml|!|(\\w+:)?SASroot)")
                .matcher(file.text())
                .lookingAt();
    }

    static ScatteringCurve read(TextFile file, Consumer<String> notices) {
        CanSasFile found = new CanSasFile(file);
        try {
            found.parse();
        } catch (XMLStreamException e) {
            throw file.line(
                            e.getLocation() == null
                                    ? 0
                                    : Math.max(0, e.getLocation().getLineNumber()))
                    .error("not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        SourceLine place = file.line(0);
        if (found.entries != 1) {
            throw place.error(
                    found.entries == 0
                            ? "this XML has no SASentry, so it is not canSAS; save the curve as columns of q, intensity and error"
                            : "it holds " + found.entries + " measurements, each a SASentry; keep one");
        }
        if (found.rows.size() < ScatteringCurve.FEWEST_ROWS) {
            throw ScatteringCurve.tooFewRows(place);
        }
        Optional<ScatteringCurve.Unit> unit = found.units.stream().findFirst().flatMap(ScatteringCurve.Unit::namedIn);
        if (found.units.size() > 1 || (found.units.size() == 1 && unit.isEmpty())) {
            throw place.error("its Q is in " + UserText.quote(String.join(" and ", found.units))
                    + ", and must be in 1/A or 1/nm throughout");
        }
        if (found.blocks > 1) {
            notices.accept(place + ": its " + found.blocks + " blocks of SASdata are fitted as one curve");
        }
        return ScatteringCurve.of(found.rows, unit, place, notices);
    }

    private void parse() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml =
                factory.createXMLStreamReader(new StringReader(file.text().stripLeading()));
        boolean inRow = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw file.line(xml.getLocation().getLineNumber())
                        .error("a DOCTYPE may define entities, which are not read; canSAS needs none, so remove it");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inRow &= !xml.getLocalName().equals("Idata");
            } else if (event == XMLStreamConstants.START_ELEMENT && inRow) {
                readField(xml);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                entries += xml.getLocalName().equals("SASentry") ? 1 : 0;
                blocks += xml.getLocalName().equals("SASdata") ? 1 : 0;
                inRow = xml.getLocalName().equals("Idata");
                if (inRow) {
                    rows.add(new double[] {Double.NaN, Double.NaN, Double.NaN});
                }
            }
        }
    }

    private void readField(XMLStreamReader xml) throws XMLStreamException {
        int field = FIELDS.indexOf(xml.getLocalName());
        if (xml.getLocalName().equals("Qx")) {
            throw file.line(xml.getLocation().getLineNumber())
                    .error("Qx is a component of q, as on a detector's image; average the image to one curve first");
        }
        String unit = xml.getAttributeValue(null, "unit");
        if (field == 0 && unit != null) {
            units.add(unit.strip());
        }
        if (field >= 0) {
            rows.get(rows.size() - 1)[field] = Numbers.parse(
                            xml.getElementText().strip())
                    .map(BigDecimal::doubleValue)
                    .orElse(Double.NaN);
        }
    }
}

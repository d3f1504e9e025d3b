package org.gscsweep.driver.figures.image;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.store.OutputFile;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws figures one above the other, as wide as a journal's column. */
public final class FigureFile {

    public enum Kind {
        SVG,
        PNG,
        PDF
    }

    private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";
    // In half points: 86 mm, and 178 mm for more names than one column can show.
    private static final int COLUMN = 488;
    private static final int TWO_COLUMNS = 1010;
    private static final int MOST_NAMES_IN_A_COLUMN = 30;
    private static final int PLOT_HEIGHT = 310;
    private static final int LOWER_PLOT_HEIGHT = 110;
    private static final int TEXT = 16;
    private static final int UNITS_IN_AN_INCH = 144;
    private static final int PNG_SCALE = 4;
    private static final double INCHES_IN_A_METRE = 1 / 0.0254;

    private final Figure first;
    private final Font font = Fonts.load();
    private final List<Drawing> charts = new ArrayList<>();
    private final int width;
    private final int height;

    private FigureFile(List<Figure> figures) {
        first = figures.get(0);
        width = first.x().categories().size() > MOST_NAMES_IN_A_COLUMN ? TWO_COLUMNS : COLUMN;
        for (Figure figure : figures) {
            charts.add(
                    figure.panels().get(0) instanceof Figure.HeatMap map
                            ? new MapChart(figure, map, new Lettering(font).sized(TEXT), width)
                            : new Chart(
                                    figure,
                                    new Lettering(font).sized(TEXT),
                                    width,
                                    charts.isEmpty() ? PLOT_HEIGHT : LOWER_PLOT_HEIGHT));
        }
        double left = charts.stream().mapToDouble(Drawing::leastIndent).max().orElseThrow();
        charts.forEach(chart -> chart.indent(left));
        height =
                2 * (int) Math.ceil(charts.stream().mapToDouble(Drawing::height).sum() / 2);
    }

    /** Each figure must have curves or a map. */
    public static void write(List<Figure> figures, OutputFile<Kind> out) throws IOException {
        FigureFile file = new FigureFile(figures);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        switch (out.kind()) {
            case SVG -> file.svg(bytes);
            case PNG -> file.png(bytes);
            case PDF -> file.pdf(bytes);
        }
        out.write(bytes::writeTo);
    }

    private void paint(Graphics2D canvas) {
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, width, height);
        for (Drawing chart : charts) {
            chart.paint(canvas);
            canvas.translate(0, chart.height());
        }
    }

    private void png(ByteArrayOutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.scale(PNG_SCALE, PNG_SCALE);
        paint(canvas);
        canvas.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(
                    image,
                    null,
                    withPhysicalSize(writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null))));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadata withPhysicalSize(IIOMetadata metadata) throws IOException {
        String pixelsInAMetre = Long.toString(Math.round(PNG_SCALE * UNITS_IN_AN_INCH * INCHES_IN_A_METRE));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", pixelsInAMetre);
        size.setAttribute("pixelsPerUnitYAxis", pixelsInAMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(size);
        metadata.mergeTree(root.getNodeName(), root);
        return metadata;
    }

    private void svg(ByteArrayOutputStream out) throws IOException {
        Document document = GenericDOMImplementation.getDOMImplementation().createDocument(SVG_NAMESPACE, "svg", null);
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment("gsc-sweep");
        context.setPrecision(2);
        SVGGraphics2D canvas = new SVGGraphics2D(context, false);
        canvas.setSVGCanvasSize(new Dimension(width, height));
        paint(canvas);
        Element root = canvas.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("width", width / 2 + "pt");
        root.setAttribute("height", height / 2 + "pt");
        NodeList texts = root.getElementsByTagName("text");
        for (int k = 0; k < texts.getLength(); k++) {
            ((Element) texts.item(k)).setAttribute("font-family", Fonts.FAMILIES);
        }
        Element title = document.createElementNS(SVG_NAMESPACE, "title");
        title.appendChild(document.createTextNode(description()));
        root.insertBefore(title, root.getFirstChild());
        StringWriter text = new StringWriter();
        canvas.stream(root, text, false, false);
        // Batik names a DTD on the web, which some XML readers would fetch.
        out.write(text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "").getBytes(StandardCharsets.UTF_8));
    }

    /** For searches and screen readers. */
    private String description() {
        return UserText.printable(first.y().name() + " against " + first.x().name() + ": "
                + charts.get(0).subject());
    }

    private void pdf(ByteArrayOutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream glyphs = Fonts.open();
                PdfBoxGraphics2DFontTextDrawer letters = new TextWhereTheFontHasIt()) {
            PDPage page = new PDPage(new PDRectangle(width / 2f, height / 2f));
            document.addPage(page);
            document.getDocumentInformation().setTitle(description());
            // Whole, so that an editor has every letter.
            letters.registerFont(font.getFontName(), PDType0Font.load(document, glyphs, false));
            PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, width, height);
            canvas.setFontTextDrawer(letters);
            paint(canvas);
            canvas.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(0.5f, 0.5f));
                content.drawForm(canvas.getXFormObject());
            }
            document.save(out);
        }
    }

    /** A name with letters that the font lacks is drawn as outlines, with boxes for those. */
    private final class TextWhereTheFontHasIt extends PdfBoxGraphics2DFontTextDrawer {
        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
                throws IOException, FontFormatException {
            return font.canDisplayUpTo(text, text.getBeginIndex(), text.getEndIndex()) < 0
                    && super.canDrawText(text, environment);
        }
    }
}

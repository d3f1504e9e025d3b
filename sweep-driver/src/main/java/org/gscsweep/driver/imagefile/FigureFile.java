package org.gscsweep.driver.imagefile;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.gscsweep.driver.common.OutputFile;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.figure.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws figures one above the other, as wide as a journal's column. Letters are outlines, so no reader needs a font. */
public final class FigureFile {
    public enum Kind {
        SVG,
        PNG,
        PDF
    }

    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";
    // In half points: 86 mm.
    private static final int WIDTH = 488;
    private static final int HEIGHT = 380;
    private static final int LOWER_HEIGHT = 170;
    private static final int LETTER_WIDTH = 8;
    // To 576 dots an inch.
    private static final int PNG_SCALE = 4;

    private final List<Figure> figures;
    private final Font font;
    private final int height;

    private FigureFile(List<Figure> figures) throws IOException {
        this.figures = figures;
        int longestName = figures.get(0).x().categories().stream()
                .mapToInt(String::length)
                .max()
                .orElse(0);
        height = HEIGHT + LETTER_WIDTH * longestName + LOWER_HEIGHT * (figures.size() - 1);
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            font = Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (FontFormatException e) {
            throw new IOException("the bundled font is damaged", e);
        }
    }

    /** Each figure must have curves. */
    public static void write(List<Figure> figures, OutputFile<Kind> out) throws IOException {
        Fonts.withoutTheSystems();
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
        for (int k = 0; k < figures.size(); k++) {
            int own = k == 0 ? height - LOWER_HEIGHT * (figures.size() - 1) : LOWER_HEIGHT;
            new ChartStyle(
                            figures.get(k),
                            (Figure.Curves) figures.get(k).panels().get(0),
                            font)
                    .chart(WIDTH, own)
                    .paint(canvas, WIDTH, own);
            canvas.translate(0, own);
        }
    }

    private void png(ByteArrayOutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(PNG_SCALE * WIDTH, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PNG_SCALE, PNG_SCALE);
        paint(canvas);
        canvas.dispose();
        ImageIO.write(image, "png", out);
    }

    private void svg(ByteArrayOutputStream out) throws IOException {
        Document document = GenericDOMImplementation.getDOMImplementation().createDocument(SVG_NAMESPACE, "svg", null);
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment("gsc-sweep");
        context.setPrecision(2);
        SVGGraphics2D canvas = new SVGGraphics2D(context, true);
        canvas.setSVGCanvasSize(new Dimension(WIDTH, height));
        paint(canvas);
        Element root = canvas.getRoot();
        root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
        root.setAttribute("width", WIDTH / 2 + "pt");
        root.setAttribute("height", height / 2 + "pt");
        Element title = document.createElementNS(SVG_NAMESPACE, "title");
        title.appendChild(document.createTextNode(description()));
        root.insertBefore(title, root.getFirstChild());
        canvas.stream(root, new OutputStreamWriter(out, StandardCharsets.UTF_8), false, false);
    }

    /** For searches and screen readers, which outlines do not serve. */
    private String description() {
        Figure first = figures.get(0);
        return UserText.printable(first.y().name() + " against " + first.x().name() + ": "
                + String.join(
                        "; ", ((Figure.Curves) first.panels().get(0)).colours().keySet()));
    }

    private void pdf(ByteArrayOutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(WIDTH / 2f, height / 2f));
            document.addPage(page);
            document.getDocumentInformation().setTitle(description());
            PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, WIDTH, height);
            paint(canvas);
            canvas.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(0.5f, 0.5f));
                content.drawForm(canvas.getXFormObject());
            }
            document.save(out);
        }
    }
}

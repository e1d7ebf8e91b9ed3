package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.scenario.Costs;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SweepChartTest {
    private static final String ISP = "isp_s";
    private static final SweepRow FAILED = new SweepRow(new Variation.Value("300", 300), Optional.empty(), "failed");

    @Test
    void plotsMassAndMoneyInOrderOfValueAndNoPointWhereAPlanFailed() throws XPathExpressionException {
        String svg = SweepChart.of(
                ISP, List.of(row(340, TwoStages.CATALOGUE, TwoStages.MISSION), FAILED, row(200, TwoStages.CATALOGUE)));

        assertThat(points(svg))
                .containsExactly(
                        "0.0 at 200",
                        "16.0 at 340",
                        "0.0 at 200",
                        Table.fixed(Costs.of(TwoStages.RULES, TwoStages.MISSION).totalMeur(), 1) + " at 340");
    }

    @Test
    void countsObjectsWhereNoMassIsKnown() throws XPathExpressionException {
        String svg = SweepChart.of(ISP, List.of(row(340, TwoStages.CATALOGUE.withoutProperties(), TwoStages.MISSION)));

        assertThat(svg).contains("Objects removed");
        assertThat(points(svg)).startsWith("2 at 340");
    }

    @Test
    void anUnknownMassIsNotTakenForZero() throws XPathExpressionException {
        Catalogue oneWeighed = Catalogue.of(
                TwoStages.CATALOGUE.withoutProperties().debris(), Map.of(11, TwoStages.CATALOGUE.properties(11)));
        SweepRow partly = row(340, oneWeighed, TwoStages.MISSION);

        String svg = SweepChart.of(ISP, List.of(row(200, TwoStages.CATALOGUE, TwoStages.MISSION), partly));

        assertThat(points(svg)).startsWith("2 at 200", "2 at 340");
        assertThat(partly.cells(true).get(SweepRow.headings(ISP, true).indexOf("removed_kg")))
                .isEmpty();
    }

    @Test
    void drawsASweepWithNoCampaignAtAll() throws XPathExpressionException {
        String svg = SweepChart.of(ISP, List.of(FAILED));

        assertThat(points(svg)).isEmpty();
        assertThat(svg).doesNotContain("NaN", "Infinity");
        assertThat(FAILED.cells(true)).hasSameSizeAs(SweepRow.headings(ISP, true));
    }

    private static SweepRow row(int value, Catalogue catalogue, Mission... missions) {
        CampaignView campaign = CampaignView.of(catalogue, TwoStages.RULES, List.of(missions));
        return new SweepRow(new Variation.Value("" + value, value), Optional.of(campaign), "finished");
    }

    private static List<String> points(String svg) throws XPathExpressionException {
        NodeList circles = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate("//*[local-name()='circle']", new InputSource(new StringReader(svg)), XPathConstants.NODESET);
        return IntStream.range(0, circles.getLength())
                .mapToObj(index -> circles.item(index).getTextContent())
                .toList();
    }
}

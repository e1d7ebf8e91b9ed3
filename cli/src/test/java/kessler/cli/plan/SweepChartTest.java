package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SweepChartTest {
    private static final Parameter ISP = Parameter.named("isp").orElseThrow();
    private static final SweepRow FAILED = new SweepRow(BigDecimal.valueOf(300), Optional.empty(), "failed");

    @Test
    void plotsMassAndMoneyInOrderOfValueAndNoPointWhereAPlanFailed() throws XPathExpressionException {
        String svg = SweepChart.of(
                ISP, List.of(row(340, TwoStages.CATALOGUE, TwoStages.MISSION), FAILED, row(200, TwoStages.CATALOGUE)));

        assertThat(points(svg))
                .containsExactly(
                        "0.0 at 200",
                        "16.0 at 340",
                        "0.0 at 200",
                        Table.fixed(TwoStages.RULES.missionCostMeur(TwoStages.MISSION), 1) + " at 340");
    }

    @Test
    void countsObjectsWhereNoMassIsKnown() throws XPathExpressionException {
        String svg = SweepChart.of(ISP, List.of(row(340, TwoStages.CATALOGUE.withoutProperties(), TwoStages.MISSION)));

        assertThat(svg).contains("Objects removed");
        assertThat(points(svg)).startsWith("2 at 340");
    }

    @Test
    void drawsASweepWithNoCampaignAtAll() throws XPathExpressionException {
        String svg = SweepChart.of(ISP, List.of(FAILED));

        assertThat(points(svg)).isEmpty();
        assertThat(svg).doesNotContain("NaN", "Infinity");
        assertThat(FAILED.cells(ISP, true)).hasSameSizeAs(SweepRow.headings(ISP, true));
    }

    private static SweepRow row(int value, Catalogue catalogue, Mission... missions) {
        CampaignView campaign = CampaignView.of(catalogue, TwoStages.RULES, List.of(missions));
        return new SweepRow(BigDecimal.valueOf(value), Optional.of(campaign), "finished");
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

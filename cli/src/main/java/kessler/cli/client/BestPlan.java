package kessler.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kessler.cli.shell.Json;
import kessler.messages.view.CampaignView;

/**
 * A plan's best validated campaign.
 *
 * @param files the texts of campaign.json, the missions, the catalogue and any population, by file name
 */
public record BestPlan(CampaignView campaign, Map<String, String> files) {
    public static final String CAMPAIGN_FILE = "campaign.json";

    /** The names become paths on the user's disk, so the server does not get to choose others. */
    private static final Pattern FILE_NAMES =
            Pattern.compile("campaign\\.json|(catalogue|population)\\.csv|sources\\.txt|mission-\\d{1,9}\\.(txt|json)");

    /** Empty unless this is a planner's campaign.zip. */
    static Optional<BestPlan> unzip(byte[] archive) {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (FILE_NAMES.matcher(entry.getName()).matches()) {
                    files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
                }
            }
        } catch (IOException damaged) {
            return Optional.empty();
        }
        return parseCampaign(files.getOrDefault(CAMPAIGN_FILE, "")).map(campaign -> new BestPlan(campaign, files));
    }

    /** This plan with these notes. The planner was sent a finished catalogue, and never saw the user's files. */
    public BestPlan withNotes(List<String> notes) {
        ObjectNode tree = Json.read(files.getOrDefault(CAMPAIGN_FILE, ""), ObjectNode.class)
                .orElseThrow();
        notes.forEach(tree.putArray("notes")::add);
        Map<String, String> changed = new TreeMap<>(files);
        String json = Json.pretty(tree);
        changed.put(CAMPAIGN_FILE, json);
        return campaign.notes().equals(notes)
                ? this
                : new BestPlan(parseCampaign(json).orElseThrow(), changed);
    }

    /** Empty unless the text is a campaign.json. */
    public static Optional<CampaignView> parseCampaign(String json) {
        return Json.read(json, CampaignView.class)
                .filter(campaign -> campaign.formatVersion() > 0 && campaign.missions() != null);
    }
}

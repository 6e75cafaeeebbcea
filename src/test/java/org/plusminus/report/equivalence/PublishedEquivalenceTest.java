package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.testing.ReferenceData;
import org.plusminus.testing.Run;

/** The reference data, through the command. */
class PublishedEquivalenceTest {
  /** The expected figures have eight significant digits. */
  private static final double PERCENT = 1e-5;

  private static JsonNode run(String file, String options) {
    Run run = Run.of("equivalence", ReferenceData.file("equivalence/" + file), options, "--json");
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json();
  }

  private static String status(JsonNode result, String check) {
    return result.get("checks").findParents("id").stream()
        .filter(each -> each.get("id").asText().equals(check))
        .findFirst()
        .orElseThrow()
        .get("status")
        .asText();
  }

  /** Annex F of the EC Guide. It prints w, which is half of W, and takes u(x) = u_bs,RM. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void theWorkedExamplesAgree(int index) {
    Map<String, String> printed =
        ReferenceData.rows(ReferenceData.file("equivalence/gde_published.csv")).get(index);
    String file = "gde_" + printed.get("dataset") + ".csv";
    String options = "--fraction pm2.5 --correction " + printed.get("calibration");
    String uReference =
        printed.get("u_ref").equals("ubs")
            ? run(file, options).get("betweenReference").asText()
            : printed.get("u_ref");
    JsonNode result = run(file, options + " --u-reference " + uReference);
    JsonNode all = result.get("regressions").get(0);
    assertThat(result.get("limitValue").asInt()).hasToString(printed.get("limit_value"));
    assertThat(all.get("n").asText()).isEqualTo(printed.get("n"));
    // One unit of the last printed digit; two for intercepts, as the printed data are rounded.
    assertAgrees(all.get("slope").asDouble(), printed.get("slope"), 0.001);
    assertAgrees(all.get("uSlope").asDouble(), printed.get("u_slope"), 0.001);
    assertAgrees(all.get("intercept").asDouble(), printed.get("intercept"), 0.02);
    assertAgrees(all.get("uIntercept").asDouble(), printed.get("u_intercept"), 0.02);
    assertAgrees(all.get("bias").asDouble(), printed.get("bias"), 0.1);
    assertAgrees(all.get("u").asDouble(), printed.get("u_c"), 0.1);
    assertAgrees(all.get("W").asDouble() / 2, printed.get("w_rel_pct_k1"), 0.1);
    boolean passes = Boolean.parseBoolean(printed.get("pass"));
    assertThat(status(result, "uncertainty")).isEqualTo(passes ? "passed" : "failed");
    assertThat(result.get("verdict").asText())
        .isEqualTo(passes ? "data-insufficient" : "not-equivalent");
    assertThat(result.at("/betweenCandidate/all").isNull()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "intercept", "slope", "both"})
  void theFieldCampaignsAgree(String correction) throws IOException {
    JsonNode expected =
        new ObjectMapper()
            .readTree(ReferenceData.file("equivalence/field_pm10_expected.json").toFile())
            .get(correction);
    JsonNode result = run("field_pm10.csv", "--fraction pm10 --correction " + correction);
    assertThat(result.get("betweenReference").asDouble())
        .isCloseTo(expected.get("betweenReference").asDouble(), withinPercentage(PERCENT));
    assertThat(expected.get("regressions")).hasSize(12);
    for (int i = 0; i < 12; i++) {
      JsonNode wanted = expected.get("regressions").get(i);
      JsonNode found = result.get("regressions").get(i);
      for (String key : List.of("dataset", "candidate", "n")) {
        assertThat(found.get(key)).isEqualTo(wanted.get(key));
      }
      for (String key : List.of("slope", "uSlope", "intercept", "uIntercept", "W")) {
        assertThat(found.get(key).asDouble())
            .as("%s of %s", key, wanted)
            .isCloseTo(wanted.get(key).asDouble(), withinPercentage(PERCENT));
      }
    }
    assertThat(result.at("/regressions/12/dataset").asText()).isEqualTo("Bornheim");
    assertThat(status(result, "uncertainty")).isEqualTo("passed");
    assertThat(status(result, "temperature-low")).isEqualTo("not-assessed");
    assertThat(result.get("findings").findValuesAsText("code")).contains("long-gap");
  }

  private static void assertAgrees(double found, String printed, double tolerance) {
    assertThat(found).isCloseTo(Double.parseDouble(printed), within(tolerance));
  }
}

package org.risplanner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.User;

/** A node keeps its random draws when others come and go, and when the plan is stored. */
class NodeIdentityTest {
  /** Three surfaces, two fixed users, and clusters of two and of three. */
  private static Plan plan(Model model) {
    return SiteEdits.switchModel(
            Examples.named("three-surfaces")
                .withLayout(
                    layout ->
                        layout
                            .withUsers(
                                List.of(User.at(new Vec3(7, 2, 1)), User.at(new Vec3(8, -3, 1))))
                            .withClusters(
                                List.of(
                                    Cluster.DEFAULT.withUsers(2), Cluster.DEFAULT.withRadius(2)))),
            model)
        .withLinks(LinkSet.ALL);
  }

  private static double[] row(Plan plan, int from, int to, int row) {
    return new ChannelGenerator()
        .channels(PlanFiles.parse(PlanFiles.print(plan)), 3)
        .link(from, to)
        .real(row);
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void theOtherUsersKeepTheirChannels(Model model) {
    Plan plan = plan(model);
    Map<UnaryOperator<Layout>, Integer> lastUserAfter =
        Map.of(
            layout -> Edits.delete(layout, Item.user(0)),
            5,
            layout -> Edits.delete(layout, Item.cluster(0)),
            4,
            layout -> Edits.duplicate(layout, Item.cluster(0)),
            8,
            layout -> layout.withCluster(0, cluster -> cluster.withUsers(5)),
            9,
            layout -> Edits.setUserCount(layout, 12),
            8,
            Edits::addUser,
            7);
    lastUserAfter.forEach(
        (edit, user) ->
            assertThat(row(plan.withLayout(edit), Link.BASE_STATION, Link.USERS, user))
                .isEqualTo(row(plan, Link.BASE_STATION, Link.USERS, 6)));
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void theOtherSurfacesKeepTheirChannels(Model model) {
    Plan plan = plan(model);
    Map<UnaryOperator<Layout>, Integer> lastSurfaceAfter =
        Map.of(
            layout -> Edits.delete(layout, Item.surface(0)), 1,
            layout -> Edits.duplicate(layout, Item.surface(1)), 3,
            layout -> Allocation.setSurfaceCount(layout, 5, false), 4,
            layout -> SiteEdits.reorder(layout, List.of(2, 0, 1)), 0);
    assertThat(row(plan, Link.BASE_STATION, 2, 1)[0]).isNotZero();
    lastSurfaceAfter.forEach(
        (edit, surface) ->
            assertThat(row(plan.withLayout(edit), Link.BASE_STATION, surface, 1))
                .isEqualTo(row(plan, Link.BASE_STATION, 2, 1)));
  }

  @Test
  void aNumberMustNotStandTwice() {
    String text =
        PlanFiles.print(plan(Model.ARTICLE))
            .replaceFirst("\\{", "{\"ids\": {\"surfaces\": [4, 4, 1]},");
    assertThatThrownBy(() -> PlanFiles.parse(text))
        .hasMessageContaining("ids")
        .hasMessageContaining("stands twice");
  }
}

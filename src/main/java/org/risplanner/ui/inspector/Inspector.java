package org.risplanner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.risplanner.plan.Plan;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ZonesModel;

/** The left column of the window. */
public final class Inspector extends VBox {
  /** {@code outlineButtons} stand beside the outline's heading. */
  public Inspector(
      PlanEditor editor, AllocationCurveModel curves, ZonesModel zones, Node... outlineButtons) {
    getStyleClass().add("inspector");
    Form selection = new Form(editor);
    Tab selectionTab =
        tab("inspector.selection", () -> Nodes.stack(ZoneRows.fault(editor, zones), selection));
    TabPane tabs =
        new TabPane(
            selectionTab,
            tab("inspector.radio", () -> SettingsForms.radio(editor)),
            tab("inspector.building", () -> BuildingForm.of(editor)),
            tab("inspector.solver", () -> SettingsForms.solver(editor)));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    Changes.follow(
        () -> SelectionForm.fill(selection, editor),
        editor.selected(),
        editor.planProperty().map(Plan::model));
    Changes.whenPresent(editor.selection(), item -> tabs.getSelectionModel().select(selectionTab));
    selection.followPlan();
    tabs.getSelectionModel().select(1);
    VBox outline = Nodes.section("inspector.outline", new Outline(editor), outlineButtons);
    outline.prefHeightProperty().bind(heightProperty().multiply(0.24));
    outline.minHeightProperty().bind(heightProperty().multiply(0.16));
    // The sliders get all the height that they need, and the forms scroll in what is left.
    tabs.prefHeightProperty().bind(heightProperty().multiply(0.45));
    tabs.setMinHeight(0);
    setVgrow(tabs, Priority.ALWAYS);
    setMinHeight(0);
    getChildren().addAll(outline, tabs, new AllocationPane(editor, curves));
  }

  /** Its form is built when it is first shown. */
  private static Tab tab(String key, Supplier<Node> form) {
    Tab tab = new Tab(Texts.get(key));
    Supplier<Node> content =
        Nodes.lazily(() -> Nodes.scrolling(Nodes.styled(new VBox(form.get()), "section")));
    Changes.whenOn(tab.selectedProperty(), () -> tab.setContent(content.get()));
    tab.setId(Nodes.id(key));
    return tab;
  }
}

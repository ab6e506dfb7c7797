package org.risplanner.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;

/** The real dialogs, over the window. */
final class StageDialogs implements Dialogs {
  private final Stage owner;
  private @Nullable File folder;

  StageDialogs(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Unsaved askAboutUnsaved(String name) {
    return askAbout("unsaved", name, ButtonType.CANCEL);
  }

  @Override
  public Unsaved askAboutRecovered(String name) {
    return askAbout(
        "recovered",
        name,
        new ButtonType(Texts.get("recovered.later"), ButtonBar.ButtonData.CANCEL_CLOSE));
  }

  @Override
  public Unsaved askAboutRunningExport() {
    return askAbout("exporting", "", ButtonType.CANCEL);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The caller reads the outcome from the work.
  public void waitFor(CompletableFuture<?> work) {
    Scene scene = owner.getScene();
    if (scene == null || work.isDone()) {
      return;
    }
    EventHandler<Event> ignore = Event::consume;
    List<EventType<? extends Event>> kinds =
        List.of(InputEvent.ANY, WindowEvent.WINDOW_CLOSE_REQUEST);
    kinds.forEach(kind -> owner.addEventFilter(kind, ignore));
    scene.setCursor(Cursor.WAIT);
    try {
      Object key = new Object();
      work.whenComplete(
          (result, failure) -> Platform.runLater(() -> Platform.exitNestedEventLoop(key, null)));
      Platform.enterNestedEventLoop(key);
    } finally {
      scene.setCursor(null);
      kinds.forEach(kind -> owner.removeEventFilter(kind, ignore));
    }
  }

  @Override
  public Optional<ChannelMapping> askAboutVariables(
      String fileName, List<Variable> variables, ChannelMapping proposal, String question) {
    MappingDialog dialog = new MappingDialog(fileName, variables, proposal, question);
    dialog.initOwner(owner);
    return dialog.showAndWait();
  }

  private Unsaved askAbout(String key, String name, ButtonType cancel) {
    ButtonType save = new ButtonType(Texts.get(key + ".save"), ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType(Texts.get(key + ".discard"), ButtonBar.ButtonData.NO);
    ButtonType answer =
        ask(
            Alert.AlertType.CONFIRMATION,
            Texts.get(key + ".question", name),
            Texts.get(key + ".consequence"),
            save,
            discard,
            cancel);
    if (answer.equals(save)) {
      return Unsaved.SAVE;
    }
    return answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
  }

  @Override
  public Optional<Path> chooseToOpen(FileType type) {
    return chosen(chooser(type, "file.choose.open").showOpenDialog(owner));
  }

  @Override
  public List<Path> chooseSeveralToOpen(FileType type) {
    List<File> files = chooser(type, "file.choose.open").showOpenMultipleDialog(owner);
    // Shorter names first, so that state10 comes after state9.
    return files == null
        ? List.of()
        : files.stream()
            .flatMap(file -> chosen(file).stream())
            .sorted(
                Comparator.<Path>comparingInt(
                        path -> path.toString().replaceAll("\\D", "").length())
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
  }

  @Override
  public Optional<Path> chooseToSave(FileType type, String suggestedName) {
    FileChooser chooser = chooser(type, "file.choose.save");
    chooser.setInitialFileName(suggestedName);
    return chosen(chooser.showSaveDialog(owner)).flatMap(path -> withEnding(path, type));
  }

  @Override
  public Optional<Path> chooseFolder() {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(Texts.get("file.choose.folder"));
    chooser.setInitialDirectory(lastFolder());
    return chosen(chooser.showDialog(owner));
  }

  /** The chooser has asked about replacing the name as typed, but not the name with its ending. */
  private Optional<Path> withEnding(Path path, FileType type) {
    String name = String.valueOf(path.getFileName());
    if (type.endings().stream()
        .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending))) {
      return Optional.of(path);
    }
    Path full = path.resolveSibling(name + "." + type.endings().get(0));
    boolean free =
        !Files.exists(full)
            || ask(
                    Alert.AlertType.CONFIRMATION,
                    Texts.get("file.replace", full.getFileName()),
                    "",
                    ButtonType.OK,
                    ButtonType.CANCEL)
                .equals(ButtonType.OK);
    return free ? Optional.of(full) : Optional.empty();
  }

  @Override
  public void showError(String heading, String message) {
    ask(Alert.AlertType.ERROR, heading, message, ButtonType.OK);
  }

  @Override
  public OptionalInt choosePage(int pages) {
    ChoiceDialog<Integer> dialog =
        new ChoiceDialog<>(1, IntStream.rangeClosed(1, pages).boxed().toList());
    dialog.initOwner(owner);
    dialog.setTitle("RIS Planner");
    dialog.setHeaderText(Texts.get("file.page"));
    return dialog.showAndWait().stream().mapToInt(Integer::intValue).findFirst();
  }

  private ButtonType ask(
      Alert.AlertType type, String heading, String message, ButtonType... buttons) {
    Alert alert = new Alert(type, message, buttons);
    alert.initOwner(owner);
    alert.setTitle("RIS Planner");
    alert.setHeaderText(heading);
    alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    return alert.showAndWait().orElse(ButtonType.CANCEL);
  }

  private FileChooser chooser(FileType type, String titleKey) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Texts.get(titleKey));
    List<String> patterns =
        type.endings().stream()
            .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
            .toList();
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(type.description(), patterns),
            new FileChooser.ExtensionFilter(Texts.get("file.type.any"), "*"));
    chooser.setInitialDirectory(lastFolder());
    return chooser;
  }

  private Optional<Path> chosen(@Nullable File file) {
    if (file != null) {
      folder = file.getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }

  private File lastFolder() {
    return folder != null && folder.isDirectory() ? folder : new File("").getAbsoluteFile();
  }
}

package org.risplanner.cli.advice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.Optimiser;
import org.risplanner.advisor.Proposal;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.StationLossText;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code optimize}. */
@Command(
    name = "optimize",
    aliases = "optimise",
    description = "Finds the best positions, orientations, order and sizes for a plan's surfaces.")
public final class OptimizeCommand extends AdviceCommand {
  @Option(
      names = "--out",
      paramLabel = "PLAN2",
      description = "Writes the best plan, which is the same plan if nothing is better.")
  @Nullable Path target;

  @Override
  public void run() {
    checkOutput(target, file);
    Plan plan = plan();
    warnAbout(plan);
    Task task = task();
    Proposal proposal = Optimiser.optimise(plan, task);
    if (target != null) {
      PlanFiles.write(proposal.plan(), target);
    }
    if (json) {
      ObjectNode root =
          Json.object()
              .put("changed", proposal.changesAnything())
              .put("objective", proposal.plan().solver().objective().key())
              .put("before", proposal.before().mean())
              .put("after", proposal.after().mean())
              .put("change", proposal.change().mean())
              .put("changeHalfWidth", proposal.change().halfWidth().orElse(0))
              .put("usersServedBefore", proposal.servedBefore())
              .put("usersServedAfter", proposal.servedAfter())
              .put("realizations", proposal.before().count());
      if (plan.layout().hasRequirements()) {
        ZoneCheck after = Simulation.of(proposal.plan()).zones(task.quiet());
        root.put("shareBefore", Simulation.of(proposal.original()).zones(task.quiet()).share())
            .put("shareAfter", after.share())
            .put("passes", after.passes());
      }
      proposal.notes().forEach(root.putArray("notes")::add);
      printJson(root);
    } else {
      print(StationLossText.ofProposal(proposal, task) + AdviceTables.verdict(proposal) + "\n\n");
      print(AdviceTables.installation(proposal.plan()).text());
    }
  }
}

package dev.glossator.tools.deploy;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.diagnostic.Problems;
import java.util.List;

/** The reason why a branch is left as it is. It ends the command, since no later step makes sense after it. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    /** @param subject the option or the file that is at fault */
    Refusal(String subject, String fault, String remedy) {
        this.problem = new Problem(Location.of(subject), Code.DEPLOY_TARGET, fault, remedy);
    }

    void reportTo(Problems problems) {
        problems.addAll(List.of(problem));
    }
}

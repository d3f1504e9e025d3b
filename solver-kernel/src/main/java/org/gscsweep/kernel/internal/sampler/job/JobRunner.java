package org.gscsweep.kernel.internal.sampler.job;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Runs a job until it is done, or its time or budget is up, and saves it on the way.
 *
 * @param budgetSeconds of work, which unlike time is the same on every machine
 * @param save is called when {@code isSaveDue} says so, and whenever the job is left unfinished
 */
public record JobRunner(
        double budgetSeconds,
        BooleanSupplier isOutOfTime,
        Runnable cancelCheck,
        BooleanSupplier isSaveDue,
        Consumer<Job> save) {
    /** The budget of a run that is given no other. */
    public static final double USUAL_BUDGET_SECONDS = 1200;

    // A first attempt ends at once if it would need this many budgets, since its precision must be a slip.
    private static final double HOPELESS = 100;
    // A job of this much work is also saved when it is done, since its tables may take long to write.
    private static final double WORTH_KEEPING = 20;

    public Stop run(Job job) {
        while (!job.isDone()) {
            if (job.workSeconds() >= budgetSeconds * (job.budgetsSpent() + 1)
                    || (job.budgetsSpent() == 0 && job.expectedSeconds() > HOPELESS * budgetSeconds)) {
                job.spendABudget();
                save.accept(job);
                return Stop.OUT_OF_BUDGET;
            }
            try {
                checkForCancelling();
            } catch (RuntimeException e) {
                save.accept(job);
                throw e;
            }
            if (isOutOfTime.getAsBoolean()) {
                save.accept(job);
                return Stop.OUT_OF_TIME;
            }
            if (isSaveDue.getAsBoolean()) {
                save.accept(job);
            }
            job.step(this::checkForCancelling);
        }
        if (job.workSeconds() >= WORTH_KEEPING) {
            save.accept(job);
        }
        return Stop.DONE;
    }

    /** The caller's check may also throw when the time is up. That must not lose the estimate, so it waits for the end of the step. */
    private void checkForCancelling() {
        try {
            cancelCheck.run();
        } catch (RuntimeException e) {
            if (!isOutOfTime.getAsBoolean()) {
                throw e;
            }
        }
    }
}

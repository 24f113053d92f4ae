package dev.atoll.testbed.network;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Too slow for every build, as it restarts servers or boots its own. Runs when asked for, and on the real engines. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Thorough.Condition.class)
public @interface Thorough {
    final class Condition implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            String unlessAsked = String.valueOf(System.getProperty("atoll.shardJar") != null);
            return System.getProperty("atoll.thorough", unlessAsked).equals("false")
                    ? ConditionEvaluationResult.disabled("slow: give -Datoll.thorough")
                    : ConditionEvaluationResult.enabled("a thorough run");
        }
    }
}

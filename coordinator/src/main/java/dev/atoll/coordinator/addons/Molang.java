package dev.atoll.coordinator.addons;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The part of Molang that permutations' conditions use: block states, literals, logic, comparison, arithmetic, the
 * conditional operator and a few math functions. A value is a {@link String} or a {@link Double}, with 1 for true.
 */
final class Molang {
    /** A compiled expression. */
    @FunctionalInterface
    interface Expression {
        Object of(Map<String, Object> states);

        default boolean holds(Map<String, Object> states) {
            Object value = of(states);
            return value instanceof Double number
                    ? number != 0
                    : !value.toString().isEmpty();
        }

        default double number(Map<String, Object> states) {
            return of(states) instanceof Double number ? number : 0;
        }
    }

    private static final Pattern TOKEN =
            Pattern.compile("\\s*('[^']*'|\\d+\\.?\\d*f?|\\.\\d+f?|[A-Za-z_][\\w.]*|[=!<>]=|&&|\\|\\||\\S)");
    private static final Pattern STATE_QUERY = Pattern.compile("(q|query)\\.(has_)?block_(state|property)");

    /** Loosest first. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="),
            Set.of("+", "-"),
            Set.of("*", "/"));

    private static final int MAX_TOKENS = 4000;
    private static final int MAX_DEPTH = 64;

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Set<String> stateNames;
    private int depth;

    private Molang(String source, Set<String> stateNames) {
        this.stateNames = stateNames;
        TOKEN.matcher(source).results().forEach(token -> tokens.add(token.group(1)));
    }

    /** Refuses anything else, with a message that names it. */
    static Expression compile(String source, Set<String> stateNames) {
        Molang parser = new Molang(source, stateNames);
        if (parser.tokens.size() > MAX_TOKENS) {
            throw Refusal.badInput("it is too long");
        }
        parser.take("return");
        Expression expression = parser.conditional();
        parser.take(";");
        if (!parser.tokens.isEmpty()) {
            throw Refusal.badInput("it does not understand " + parser.tokens.peek());
        }
        return expression;
    }

    private Expression conditional() {
        Expression test = binary(0);
        if (!take("?")) {
            return test;
        }
        Expression yes = nested(this::conditional);
        Expression no = take(":") ? nested(this::conditional) : states -> 0.0;
        return states -> test.holds(states) ? yes.of(states) : no.of(states);
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return nested(this::unary);
        }
        Expression left = binary(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.peek())) {
            left = combine(next(), left, binary(level + 1));
        }
        return left;
    }

    private static Expression combine(String operator, Expression left, Expression right) {
        return switch (operator) {
            case "||" -> states -> truth(left.holds(states) || right.holds(states));
            case "&&" -> states -> truth(left.holds(states) && right.holds(states));
            case "==" -> states -> truth(same(left.of(states), right.of(states)));
            case "!=" -> states -> truth(!same(left.of(states), right.of(states)));
            case "<" -> numeric(left, right, (a, b) -> truth(a < b));
            case "<=" -> numeric(left, right, (a, b) -> truth(a <= b));
            case ">" -> numeric(left, right, (a, b) -> truth(a > b));
            case ">=" -> numeric(left, right, (a, b) -> truth(a >= b));
            case "+" -> numeric(left, right, Double::sum);
            case "-" -> numeric(left, right, (a, b) -> a - b);
            case "*" -> numeric(left, right, (a, b) -> a * b);
            default -> numeric(left, right, (a, b) -> b == 0 ? 0 : a / b);
        };
    }

    private Expression unary() {
        String token = next();
        String word = Names.key(token);
        if (token.equals("!") || token.equals("-")) {
            Expression operand = nested(this::unary);
            return token.equals("!") ? states -> truth(!operand.holds(states)) : states -> -operand.number(states);
        }
        if (token.equals("(")) {
            Expression inner = conditional();
            require(")");
            return inner;
        }
        if (token.matches("(?s)'.*'")) {
            String text = token.substring(1, token.length() - 1);
            return states -> text;
        }
        if (word.equals("true") || word.equals("false") || token.matches("\\.?\\d.*")) {
            double value = token.matches("\\.?\\d.*") ? Double.parseDouble(token) : truth(word.equals("true"));
            return states -> value;
        }
        return STATE_QUERY.matcher(word).matches() ? state(word.contains("has_")) : math(word);
    }

    private Expression state(boolean onlyWhether) {
        require("(");
        String name = next().replace("'", "");
        require(")");
        boolean known = stateNames.contains(name);
        if (onlyWhether) {
            return states -> truth(known);
        }
        if (!known) {
            throw Refusal.badInput("the block has no state " + name);
        }
        return states -> requireNonNull(states.get(name));
    }

    private Expression math(String function) {
        DoubleBinaryOperator operator = switch (function) {
            case "math.abs" -> (a, b) -> Math.abs(a);
            case "math.floor" -> (a, b) -> Math.floor(a);
            case "math.ceil" -> (a, b) -> Math.ceil(a);
            case "math.round" -> (a, b) -> Math.floor(a + 0.5);
            case "math.trunc" -> (a, b) -> a < 0 ? Math.ceil(a) : Math.floor(a);
            case "math.mod" -> (a, b) -> b == 0 ? 0 : a % b;
            case "math.min" -> Math::min;
            case "math.max" -> Math::max;
            case "math.pow" -> Math::pow;
            default -> throw Refusal.badInput("it does not understand " + function);
        };
        require("(");
        Expression first = conditional();
        Expression second = take(",") ? conditional() : states -> 0.0;
        require(")");
        return numeric(first, second, operator);
    }

    private Expression nested(Supplier<Expression> part) {
        if (++depth > MAX_DEPTH) {
            throw Refusal.badInput("it is nested too deeply");
        }
        Expression expression = part.get();
        depth--;
        return expression;
    }

    private static Expression numeric(Expression left, Expression right, DoubleBinaryOperator operator) {
        return states -> operator.applyAsDouble(left.number(states), right.number(states));
    }

    private static boolean same(Object one, Object other) {
        return (one instanceof Double a && other instanceof Double b) ? a - b == 0 : one.equals(other);
    }

    private static double truth(boolean value) {
        return value ? 1 : 0;
    }

    private boolean take(String token) {
        return token.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
    }

    private void require(String token) {
        if (!take(token)) {
            throw Refusal.badInput("it expected " + token + " before " + next());
        }
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw Refusal.badInput("it ends too soon");
        }
        return tokens.remove();
    }
}

package dev.atoll.common.selector;

import dev.atoll.v1.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The arguments about where a candidate stands and looks, measured from the origin. */
final class Geometry {
    private final double x;
    private final double y;
    private final double z;
    private final List<Predicate<Candidate>> conditions = new ArrayList<>();

    /** With no sender's position, an axis that is not given is 0; {@link Scope} refuses where that would matter. */
    Geometry(Selector selector, @Nullable Position sender) {
        Position base = sender == null ? Position.getDefaultInstance() : sender;
        x = origin(selector, Key.X, base.getX());
        y = origin(selector, Key.Y, base.getY());
        z = origin(selector, Key.Z, base.getZ());
        if (selector.hasAny(Key.R, Key.RM)) {
            addRange(selector, Key.RM, Key.R, this::distance);
        }
        if (selector.hasAny(Key.DX, Key.DY, Key.DZ)) {
            addBox(selector.decimal(Key.DX, 0), selector.decimal(Key.DY, 0), selector.decimal(Key.DZ, 0));
        }
        if (selector.hasAny(Key.RX, Key.RXM)) {
            addRange(selector, Key.RXM, Key.RX, each -> each.position().getPitch());
        }
        if (selector.hasAny(Key.RY, Key.RYM)) {
            double min = selector.decimal(Key.RYM, -180);
            double max = selector.decimal(Key.RY, 180);
            conditions.add(each -> facesWithin(each.position().getYaw(), min, max));
        }
    }

    boolean admits(Candidate candidate) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).test(candidate)) {
                return false;
            }
        }
        return true;
    }

    double distance(Candidate candidate) {
        Position feet = candidate.position();
        double east = feet.getX() - x;
        double up = feet.getY() - y;
        double south = feet.getZ() - z;
        return Math.sqrt(east * east + up * up + south * south);
    }

    private static double origin(Selector selector, Key axis, double base) {
        return selector.decimal(axis)
                .map(given -> given.relative() ? base + given.value() : given.value())
                .orElse(base);
    }

    private void addRange(Selector selector, Key lowest, Key highest, ToDoubleFunction<Candidate> measure) {
        double min = selector.decimal(lowest, Double.NEGATIVE_INFINITY);
        double max = selector.decimal(highest, Double.POSITIVE_INFINITY);
        conditions.add(each -> {
            double value = measure.applyAsDouble(each);
            return min <= value && value <= max;
        });
    }

    private void addBox(double dx, double dy, double dz) {
        conditions.add(each -> {
            Position feet = each.position();
            double half = each.width() / 2;
            return overlaps(feet.getX() - half, feet.getX() + half, x, dx)
                    && overlaps(feet.getY(), feet.getY() + each.height(), y, dy)
                    && overlaps(feet.getZ() - half, feet.getZ() + half, z, dz);
        });
    }

    /** Touching is not overlapping: someone who stands on a block is not in it. */
    private static boolean overlaps(double low, double high, double origin, double extent) {
        return high > origin + Math.min(0, extent) && low < origin + Math.max(0, extent) + 1;
    }

    private static boolean facesWithin(double anyYaw, double min, double max) {
        double yaw = Math.IEEEremainder(anyYaw, 360);
        // Due north is both 180 and -180.
        return within(yaw, min, max) || (Math.abs(yaw) == 180 && within(-yaw, min, max));
    }

    private static boolean within(double yaw, double min, double max) {
        return min <= max ? min <= yaw && yaw <= max : min <= yaw || yaw <= max;
    }
}

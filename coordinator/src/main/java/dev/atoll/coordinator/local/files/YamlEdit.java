package dev.atoll.coordinator.local.files;

import dev.atoll.common.config.YamlFile;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Sets values in YAML through its syntax tree, so that comments, order and quoting survive. */
final class YamlEdit {
    private final Yaml yaml;
    private boolean changed;

    private YamlEdit(boolean comments) {
        LoaderOptions reading = new LoaderOptions();
        reading.setProcessComments(comments);
        DumperOptions writing = new DumperOptions();
        writing.setProcessComments(comments);
        writing.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        writing.setSplitLines(false);
        yaml = new Yaml(reading, writing);
    }

    static String apply(String source, String written, List<Settings.Setting> settings) {
        String text = YamlFile.withoutStrayTabs(written.replace('\u00A0', ' '));
        if (YamlFile.parse(source, text).entries().isEmpty()) {
            String comments = text.lines()
                    .filter(line -> line.strip().startsWith("#"))
                    .map(line -> line + "\n")
                    .collect(Collectors.joining());
            return comments + new YamlEdit(false).edit("", settings);
        }
        try {
            String edited = new YamlEdit(true).edit(text, settings);
            YamlFile.parse(source, edited);
            return edited;
        } catch (RuntimeException e) {
            // SnakeYAML cannot carry a comment in every place where YAML allows one. The values matter more.
            return new YamlEdit(false).edit(text, settings);
        }
    }

    private String edit(String text, List<Settings.Setting> settings) {
        MappingNode root = StreamSupport.stream(
                        yaml.composeAll(new StringReader(text)).spliterator(), false)
                .filter(document -> document instanceof MappingNode mapping
                        && !mapping.getValue().isEmpty())
                .map(MappingNode.class::cast)
                .findFirst()
                .orElseGet(YamlEdit::emptyMapping);
        for (Settings.Setting setting : settings) {
            set(root, List.of(setting.key().split("\\.")), setting);
        }
        if (!changed) {
            return text;
        }
        StringWriter out = new StringWriter();
        yaml.serialize(root, out);
        return out.toString();
    }

    private void set(MappingNode mapping, List<String> path, Settings.Setting setting) {
        String key = path.get(0);
        List<NodeTuple> entries = mapping.getValue();
        int index = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).getKeyNode() instanceof ScalarNode name
                        && name.getValue().replace('_', '-').equalsIgnoreCase(key.replace('_', '-')))
                .findFirst()
                .orElse(entries.size());
        if (index == entries.size()) {
            entries.add(new NodeTuple(
                    yaml.represent(key), new ScalarNode(Tag.NULL, "", null, null, DumperOptions.ScalarStyle.PLAIN)));
        }
        ScalarNode name = (ScalarNode) entries.get(index).getKeyNode();
        Node old = entries.get(index).getValueNode();
        Node value = old;
        if (path.size() > 1) {
            MappingNode inner = old instanceof MappingNode existing ? existing : emptyMapping();
            set(inner, path.subList(1, path.size()), setting);
            value = inner;
        } else if (old.getTag().equals(Tag.NULL) || (setting.fixed() && !holds(old, setting.value()))) {
            value = yaml.represent(setting.value());
            if (value instanceof ScalarNode) {
                value.setInLineComments(old.getInLineComments());
            }
        }
        // The engines know a key only in its exact spelling, and would fall back on their own default.
        if (!value.equals(old) || !name.getValue().equals(key)) {
            Node exact = yaml.represent(key);
            exact.setBlockComments(name.getBlockComments());
            exact.setInLineComments(name.getInLineComments());
            entries.set(index, new NodeTuple(exact, value));
            changed = true;
        }
    }

    private static boolean holds(Node node, Object value) {
        return node instanceof ScalarNode scalar && scalar.getValue().equals(value.toString());
    }

    private static MappingNode emptyMapping() {
        return new MappingNode(Tag.MAP, new ArrayList<>(), DumperOptions.FlowStyle.BLOCK);
    }
}

package dev.atoll.processor;

import dev.atoll.api.annotation.AtollPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Looks at every class, since a listener may inherit all of its annotations. It claims none of them. */
@SupportedAnnotationTypes("*")
public final class AtollProcessor extends AbstractProcessor {
    private static final String INDEX = "META-INF/atoll/index";
    private static final String MANIFEST = "plugin.yml";

    /** By name, since an element is not valid beyond its round. */
    private final Set<String> seen = new TreeSet<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        collect(round.getRootElements());
        if (round.processingOver() && !round.errorRaised()) {
            try {
                finish(new Model(processingEnv));
            } catch (IOException e) {
                processingEnv
                        .getMessager()
                        .printMessage(Diagnostic.Kind.ERROR, "Could not write the plugin's files: " + e);
            }
        }
        return false;
    }

    private void collect(Collection<? extends Element> elements) {
        for (TypeElement type : ElementFilter.typesIn(elements)) {
            seen.add(type.getQualifiedName().toString());
            collect(type.getEnclosedElements());
        }
    }

    private void finish(Model model) throws IOException {
        List<TypeElement> types =
                seen.stream().flatMap(name -> model.find(name).stream()).toList();
        List<TypeElement> mains = types.stream()
                .filter(type -> type.getAnnotation(AtollPlugin.class) != null)
                .toList();
        mains.stream()
                .skip(1)
                .forEach(second ->
                        model.reject(second, "a plugin has one @AtollPlugin, and " + mains.get(0) + " is it"));
        Optional<Manifest> manifest = mains.stream().findFirst().map(main -> new Manifest(model, main));
        if (manifest.isPresent() && handWritten()) {
            model.reject(mains.get(0), "there is a hand-written plugin.yml as well; remove it or @AtollPlugin");
        }
        Index index = new Index(model, manifest);
        types.forEach(index::consider);
        if (model.rejected()) {
            return;
        }
        write(INDEX, index.text());
        if (manifest.isPresent()) {
            write(MANIFEST, manifest.get().text(index.commands()));
        }
    }

    /** Maven has copied the resources by now. */
    private boolean handWritten() {
        try (InputStream existing = processingEnv
                .getFiler()
                .getResource(StandardLocation.CLASS_OUTPUT, "", MANIFEST)
                .openInputStream()) {
            return !new String(existing.readAllBytes(), StandardCharsets.UTF_8).startsWith(Manifest.HEADER);
        } catch (IOException none) {
            return false;
        }
    }

    private void write(String file, String text) throws IOException {
        try (OutputStream out = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", file)
                .openOutputStream()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}

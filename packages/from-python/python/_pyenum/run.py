"""One run: load every target, then describe what they define and what that refers to."""

from __future__ import annotations

from .describing.catalogue import Catalogue
from .describing.enums import describe
from .describing.lists import Listed
from .describing.values import Encoder
from .describing.written import keep_bodies
from .finding import find, rank
from .loader import Loader
from .source import source_of


def run(loader: Loader) -> None:
    request, send = loader.request, loader.send
    keep_bodies()
    loader.start()
    targets = loader.targets
    loaded = [loader.load_target(target) for target in targets]
    loader.complete(loaded)
    # Only now, because a later module may add members to an earlier one's enum.
    found = [find(loader, target, names) for target, names in zip(targets, loaded)]
    everything = [each for group in found for each in group]
    catalogue = Catalogue()
    for cls, module, path in sorted(everything, key=lambda each: rank(*each)):
        catalogue.enlist(cls, module, path)
    wanted = len(catalogue.queue)
    encoder = Encoder(loader, catalogue)
    sent_sources: set[str] = set()
    for number, (cls, module, path) in enumerate(catalogue.queue):
        name = f"{module}.{path}"
        if name in request["avoid"]:
            continue
        send("step", verb="describe", name=name)
        if module not in sent_sources:
            sent_sources.add(module)
            send("source", module=module, text=source_of(module))
        try:
            loader.check(cls.source if isinstance(cls, Listed) else cls)
            facts = describe(encoder, cls, module, path)
        except BaseException as error:
            loader.report(name, error)
        else:
            send("enum", id=number, origin=name, wanted=number < wanted, **facts)
    unused, unread = loader.exclusions.unused(), loader.assumptions.unused
    send("done", files=loader.files(), unused=unused, unread=unread)

"""The parts of the build of the morphological tagger; `training.tagger` runs them."""

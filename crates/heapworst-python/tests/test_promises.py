"""The names that the released manual shows. The command's own are in its `tests/promises`."""

import dataclasses
import inspect

import heapworst
import pytest

# What follows * is given only by keyword. The others keep their order too.
FUNCTIONS = {
    "bound": "n model",
    "census": "n model * worst",
    "claims": "",
    "count": "keys model",
    "counterexample": "fault model",
    "draw": "keys model * ops labels after steps sift path",
    "fallback": "n function * sort",
    "generate": "n model * keys seed best range shard dtype",
    "hereditary": "",
    "identify": "function * top merge order",
    "models": "",
    "play": "pulls * moves strategy size heap",
    "plot": "name sizes model * keys",
    "run_script": "ops model",
    "search": "n model * best",
    "table": "sizes model * columns",
    "trace": "keys model * ops labels",
    "verify": "sizes model * seed",
}
FIELDS = {
    "Bound": (
        "order arity push top merge loop ties tie_rule phase cost n model library build select "
        "extract caveat total upper upper_with_ties status upper_with_replace loser_tree"
    ),
    "Census": (
        "order arity push top merge loop ties tie_rule phase cost n max worst_inputs min inputs "
        "sum mean histogram caveat"
    ),
    "Claim": "claim printed computed range status correction",
    "Count": (
        "order arity push top merge loop ties tie_rule phase cost n model library build select "
        "extract caveat total upper is_worst_case has_ties status loser_tree"
    ),
    "Counterexample": (
        "order arity push top merge loop ties tie_rule phase cost fault script pushed removed "
        "heap popped faulty_heap faulty_popped caveat"
    ),
    "Fallback": "keys total range fallback model shortfall is_sorted",
    "Game": "heap pulls payoff loss valid_pulls moves credits losses input",
    "Identification": (
        "model order arity push tie_rule libraries nearest probes is_sorted unsorted top merge "
        "loop"
    ),
    "KeyOptions": (
        "order arity push top loop ties tie_rule phase cost merge column label text list decimal "
        "skip input_format"
    ),
    "Options": "order arity push top loop ties tie_rule phase cost merge",
    "Picture": "text svg keys save",
    "ScriptRun": (
        "order arity push top merge loop ties tie_rule phase cost total popped heap costs limits "
        "caveat popped_labels heap_labels"
    ),
    "Search": (
        "order arity push top merge loop ties tie_rule phase cost n model library build select "
        "extract caveat total witness"
    ),
    "Trace": "text html end_labels save steps",
    "Verification": (
        "order arity push top merge loop ties tie_rule phase cost checked failures total caveat"
    ),
}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_keeps_its_parameters(name):
    positional, _, keywords = FUNCTIONS[name].partition("*")
    parameters = list(inspect.signature(getattr(heapworst, name)).parameters)
    assert parameters[: len(positional.split())] == positional.split()
    assert set(keywords.split()) <= set(parameters)


@pytest.mark.parametrize("name", FIELDS)
def test_a_result_or_a_set_of_options_keeps_its_fields(name):
    own = getattr(heapworst, name)
    is_a_result = dataclasses.is_dataclass(own)
    fields = [field.name for field in dataclasses.fields(own)] if is_a_result else own.__annotations__
    assert set(FIELDS[name].split()) <= {*fields, *dir(own)}

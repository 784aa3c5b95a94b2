"""bfloat16 speeds training where the processor has it, and is far slower where it is emulated."""

from typing import Any

import torch

_HAS_BFLOAT16 = torch.cpu.get_capabilities().get("avx512_bf16", False)


def fastest_precision() -> Any:
    return torch.autocast("cpu", torch.bfloat16, enabled=_HAS_BFLOAT16)

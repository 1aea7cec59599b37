"""What a model says of a solid in words: its IFC type, its material and its names."""

import re
from dataclasses import dataclass

from ..language import tr
from .body import role_of

MEMBER_ROLES = ("column", "beam", "member", "pile")
UNTYPED_ROLES = ("", "undefined", "buildingelementproxy", "buildingelementpart", "buildingelementcomponent")
STAIR_ROLES = ("stair", "stairflight", "ramp", "rampflight")

_CONCRETE = r"concret|b[eé]t[oó]n|hormig|calcestr|[żz]elbet|бетон|\b(rc|жб|зб)\b|\b[cс] \d+[/ ]\d+|混凝土|コンクリ"
_CONCRETE_CLASS = r"\b[cсbв] [1-9][05]\b"  # timber has such classes too, so other words prevail
_OTHER_MATERIAL = (
    r"\b(steel|stahl|staal|acier|acero|acciaio|metal|alumin|timber|lumber|glulam|madera|legno|masonry|brick|mauerwerk"
    r"|glass\b|plastic|pvc|insulation|стал[ьеі]|метал|дерев|древес|кирпич|цегл|(soft|hard|ply)?wood(en)?\b)"
    r"|holz|hout\b|\b(bois|oak|pine|spruce)\b|\bs (235|275|355)|\bgl (24|28|32) [hc]\b"
)
_MASONRY = (
    r"masonry|brick|blockwork|\b(cmu|aac)\b|(concrete|hollow|cinder) block|aerated|partition|infill|drywall|plaster"
    r"|gypsum|mauerwerk|ziegel|kalksand|porenbeton|metsel|baksteen|ma[cç]onnerie|brique|ladrillo|alvenaria|tijolo"
    r"|muratura|кладк|кирпич|цегл|газобет|пенобет|пінобет|газоблок|перегород"
)
_BEARING = r"\b(shear|core)\b|diaphragm|retaining|\bvoile|\bядр[оа]|д[иі]афрагм|п[иі]лон"
_ON_GROUND = r"ground slab|base ?slab|on (grade|ground)|bodenplatte|radier|solera|по [гґ]рунт"
# Each pattern is matched against lower-case words; see _words.
_NAMES = {
    "member": r"column|beam|girder|lintel|pillar|\bpile\b|stütze|träger|balk|unterzug|kolom|ligger|poteau|poutre|viga"
    r"|\bpilar|\btrave\b|słup|belka|колон|балк|ригел|перемы?и?чк|прогон|\bсва[яи]|\bпал[яі]",
    "foundation": r"footing|foundation|fundament|funder|\b(fund|fnd|ftg|raft|pad|poer)\b|fondation|fondazion|semelle"
    r"|zapata|cimenta|sapata|ława|фундамент|\bфбс\b|підмур|подушк|基础|基礎",
    "slab": r"slab|landing|hollow ?core|\b(steps?|tread|riser|sill|kerb|curb)\b|stair|stufe|treppe|podest|platte|decke"
    r"|\btre[de]+\b|\btrap\b|vloer|bordes|dalle|\bmarche|escal|\blosa|peldaño|плит|ступен|лестни|сход|площадк",
    "fixing": r"anchor|anker|fixing|fastener|bolt|dowel|grout|sleeve|tube|pipe|\bduct|channel|cast in|embed|insert"
    r"|halfen|buis|rohr|hülse|анкер|заклад|труб|гильз|гільз",
    "framing": r"rafter|purlin|joist|batten|\bstud\b|mullion|stringer|railing|curtain|sparren|pfette|chevron|gording"
    r"|стропил|крокв|мауерлат|мауэрлат",
}


@dataclass(frozen=True)
class Description:
    """`names` holds its own name, and whatever else names its kind: a predefined type, a type object, its whole."""

    ifc_type: str = ""
    material: str = ""
    names: str = ""
    groups: str = ""  # the names of the folders that hold it

    @property
    def role(self) -> str:
        return role_of(self.ifc_type)

    @property
    def is_typed(self) -> bool:
        return self.role in MEMBER_ROLES

    @property
    def is_concrete(self) -> bool:
        words = _words(f"{self.material}, {self.names}")
        return bool(re.search(_CONCRETE, words) or re.search(_CONCRETE_CLASS, _words(self.material)))

    def reason_against(self) -> str | None:
        """What rules it out before its shape is looked at."""
        if self.role not in MEMBER_ROLES + UNTYPED_ROLES:
            return tr("Its type is {type}, not a column or a beam.", type=self.ifc_type)
        material = _words(self.material)
        if re.search(_OTHER_MATERIAL, material) and not re.search(_CONCRETE, material):
            return tr("Its material, {material}, is not concrete.", material=self.material)
        return None

    def is_named_as(self, kind: str) -> bool:
        return _says(kind, self.names)

    @property
    def is_named_as_foundation(self) -> bool:
        """A folder of foundations may hold ground beams too, so its name counts only for an untyped solid."""
        in_folder = not self.is_typed and _says("foundation", f"{self.names}, {self.groups}")
        return in_folder or self.is_named_as("foundation")

    @property
    def is_named_as_other_material(self) -> bool:
        named = re.search(_OTHER_MATERIAL, _words(self.names)) or self.is_named_as("framing")
        return bool(named) and not self.is_concrete

    @property
    def is_other_material(self) -> bool:
        material = _words(self.material)
        stated = re.search(_OTHER_MATERIAL, material) and not re.search(_CONCRETE, material)
        return bool(stated) or self.is_named_as_other_material

    @property
    def is_masonry(self) -> bool:
        """The material prevails over the name, and one layer of concrete over the other layers."""
        layers = _words(self.material).split(",")
        if any(re.search(_CONCRETE, layer) and not re.search(_MASONRY, layer) for layer in layers):
            return False
        return bool(re.search(_MASONRY, _words(f"{self.material}, {self.names}")))

    @property
    def is_bearing(self) -> bool:
        """Named as a wall that braces the building."""
        return bool(re.search(_BEARING, _words(self.names))) and not self.is_other_material

    @property
    def is_stair(self) -> bool:
        return self.role in STAIR_ROLES

    @property
    def is_footing(self) -> bool:
        return self.role in ("footing", "deepfoundation")

    @property
    def is_on_ground(self) -> bool:
        return bool(re.search(_ON_GROUND, _words(self.names)))


def joined_names(names: list[object]) -> str:
    """Without the predefined types that programs give to every beam and column, whatever it is."""
    return ", ".join(name for name in names if isinstance(name, str) and name not in ("", "BEAM", "COLUMN", "JOIST"))


def _says(kind: str, names: str) -> bool:
    """A "foundation beam" and a "stair beam" are beams."""
    words = _words(names)
    return bool(re.search(_NAMES[kind], words)) and not re.search(_NAMES["member"], words)


def _words(text: str) -> str:
    """Parts StripFooting_01 into strip footing 01."""
    return re.sub(r"_|(?<=[a-z])(?=[A-Z])|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\d])", " ", text).lower()

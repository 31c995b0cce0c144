"""Course sites: the files that each gives and takes. See docs/course-sites.md."""

from .blackboard import Blackboard
from .brightspace import Brightspace
from .canvas import Canvas
from .moodle import Moodle
from .site import Gradescope, Sender, Site

# Canvas is last because its file names are the least distinctive.
SITES = {
    site.name: site for site in (Moodle(), Brightspace(), Blackboard(), Canvas(), Gradescope())
}
NO_SITE = Site()


def sender_of(path: str, likeliest: Site = NO_SITE) -> Sender | None:
    """What a site wrote into the name of a downloaded file, if any site did."""
    return next(filter(None, (site.sender(path) for site in (likeliest, *SITES.values()))), None)

"""Plans debris-removal campaigns on a Kessler server, and gives the results as pandas frames.

k = kessler.connect()
sky = k.add_catalogue("full.3le", objects="masses.csv")
campaign = k.plan(sky, rules="chemical", budget_meur=300).wait()
campaign.removals
"""

from kessler.campaign import Campaign
from kessler.catalogue import Catalogue, Leg, Population
from kessler.client import Client, Validation, connect
from kessler.errors import KesslerError, NoCampaignError, RefusalError, UnreachableError
from kessler.plan import Plan, Sweep

__all__ = [
    "Campaign",
    "Catalogue",
    "Client",
    "KesslerError",
    "Leg",
    "NoCampaignError",
    "Plan",
    "Population",
    "RefusalError",
    "Sweep",
    "UnreachableError",
    "Validation",
    "connect",
]

package kessler.search.internal.model;

/** The constants that steer the search. They decide how good a campaign is and how soon, never whether it is valid. */
public record Heuristics(
        Moves moves,
        Prices prices,
        Cooling cooling,
        Pilots pilots,
        Evolution evolution,
        Mating mating,
        Packing packing,
        Flights flights,
        Repair repair) {
    public static final Heuristics HEURISTICS = new Heuristics(
            new Moves(
                    /* longestCut= */ 6,
                    /* missionsCut= */ 3,
                    /* shiftShare= */ 0.2,
                    /* handoverShare= */ 0.2,
                    /* slideShare= */ 0.3,
                    /* retimeOneIn= */ 3,
                    /* leftSeedOneIn= */ 8,
                    /* newcomers= */ 8,
                    /* placesPriced= */ 5,
                    /* hopelessBy= */ 2,
                    /* noise= */ 0.3,
                    /* skipOneIn= */ 50,
                    /* stopMps= */ 50,
                    /* legsDrawn= */ 6,
                    /* leastStopPrice= */ 0.4,
                    /* givenUpAbove= */ 3),
            new Prices(
                    /* softValue= */ 0.73,
                    /* softMust= */ 4,
                    /* firmMust= */ 200,
                    /* usualKits= */ 15,
                    /* leastLoad= */ 0.9,
                    /* longSoftLoad= */ 0.5,
                    /* longFirmLoad= */ 0.1,
                    /* overBudget= */ 30,
                    /* budgetSafety= */ 1.02,
                    /* softScarcity= */ 0.3,
                    /* firmScarcity= */ 0.1),
            new Cooling(
                    /* cullFrom= */ 0.74,
                    /* firmFrom= */ 0.9,
                    /* reheatTo= */ 0.6,
                    /* starvedFrom= */ 0.8,
                    /* leastMoves= */ 40,
                    /* movesEach= */ 200),
            new Pilots(
                    /* share= */ 0.05,
                    /* longestS= */ 12,
                    /* secondsPerObject= */ 0.04,
                    /* longestSteps= */ 8,
                    /* warmingShare= */ 0.2,
                    /* coldShare= */ 0.4),
            new Evolution(
                    /* leastMoves= */ 350,
                    /* leastSteps= */ 8,
                    /* usualMoves= */ 36_000,
                    /* members= */ 44,
                    /* membersPower= */ 0.37,
                    /* litter= */ 4,
                    /* litterMoves= */ 21,
                    /* litterPower= */ 0.2,
                    /* ampleMoves= */ 0.4,
                    /* foundingShare= */ 0.14,
                    /* longestFounder= */ 8,
                    /* firstRepair= */ 0.35,
                    /* lastRepair= */ 0.5,
                    /* repairSpread= */ 0.2,
                    /* radius= */ 0.55,
                    /* radiusGoneAt= */ 0.95,
                    /* legsApart= */ 6.5,
                    /* reordered= */ 0.1,
                    /* surcharge= */ 0.8,
                    /* doubt= */ 1.2,
                    /* doubtGoneAt= */ 0.45,
                    /* rivalOneIn= */ 3,
                    /* strayOneIn= */ 16),
            new Mating(/* firstSplices= */ 4, /* secondSplices= */ 8, /* novelty= */ 1, /* ampleRadii= */ 1.3),
            new Packing(
                    /* mostMissions= */ 1000,
                    /* nodes= */ 20,
                    /* timeShare= */ 0.01,
                    /* leastGain= */ 1e-5,
                    /* mostSkips= */ 7),
            new Flights(
                    /* worthFlying= */ 0.015,
                    /* gainShare= */ 0.2,
                    /* farBehind= */ 0.05,
                    /* flightsApart= */ 3,
                    /* stepsApart= */ 50,
                    /* finishShare= */ 0.09,
                    /* leastReserved= */ 6,
                    /* mostReserved= */ 200,
                    /* lastCall= */ 1.5),
            new Repair(
                    /* usualLegs= */ 150,

                    /* mostRounds= */ 5,
                    /* annealReserve= */ 0.004,
                    /* paperReserve= */ 0.04,
                    /* unflyableMps= */ 3000,
                    /* luckiestFlight= */ 0.96));

    /**
     * Ruin and recreate.
     *
     * @param longestCut the most stops cut from one mission
     * @param missionsCut the most missions cut in one move
     * @param shiftShare of the moves that also shift a window
     * @param handoverShare of the moves that give the time of a mission's first or last stops to its neighbour
     * @param slideShare of the moves before which idle time between two missions all goes to one of them
     * @param retimeOneIn how rarely a move also changes a mission's tempo, where time has a price or a limit
     * @param leftSeedOneIn how rarely a move starts from a target that is in no mission
     * @param newcomers targets in no mission that a move offers a place
     * @param placesPriced the best-ranked places for a target, which are priced exactly
     * @param hopelessBy a place is not priced if its guess is this far above the best price
     * @param noise the share by which half of the moves blur their prices
     * @param skipOneIn how rarely a place is passed over
     * @param stopMps a stop's kit and stay as Δv, so that a light mission wins among places with no detour
     * @param legsDrawn half of the moves start beside the dearest of so many legs
     * @param leastStopPrice what each target that waits for a place is expected to add, at least
     * @param givenUpAbove a move is given up once it is expected to end so far above what would be accepted
     */
    public record Moves(
            int longestCut,
            int missionsCut,
            double shiftShare,
            double handoverShare,
            double slideShare,
            int retimeOneIn,
            int leftSeedOneIn,
            int newcomers,
            int placesPriced,
            double hopelessBy,
            double noise,
            int skipOneIn,
            double stopMps,
            int legsDrawn,
            double leastStopPrice,
            double givenUpAbove) {}

    /**
     * The objective, in which a typical launch costs 55.
     *
     * @param softValue a soft search leaves a target at this share of its value, which lets it take a campaign apart
     * @param softMust in launches, the price of leaving what must go, in a soft search
     * @param firmMust the same in a firm search
     * @param usualKits on board of a full launch
     * @param leastLoad in launches, the least price of a full load
     * @param longSoftLoad the same where legs are long, and one object may be worth a whole tank
     * @param longFirmLoad and in a firm search there
     * @param overBudget how many times money over the budget counts
     * @param budgetSafety how many times the cost of mass counts against the budget
     * @param softScarcity under a budget, money costs at least this share of the worth that it usually buys
     * @param firmScarcity the same in a firm search
     */
    public record Prices(
            double softValue,
            double softMust,
            double firmMust,
            int usualKits,
            double leastLoad,
            double longSoftLoad,
            double longFirmLoad,
            double overBudget,
            double budgetSafety,
            double softScarcity,
            double firmScarcity) {}

    /**
     * An anneal, whose progress goes from 0 to 1.
     *
     * @param cullFrom from which the worst of the campaigns that are cooled together gives way to the best
     * @param firmFrom from which no limit may be crossed
     * @param reheatTo from which a campaign that is cooled again keeps its shape
     * @param starvedFrom from which one is cooled that has too few moves to be built again
     * @param leastMoves with time for fewer for each visit, the search goes on from the best pilot
     * @param movesEach for each object, in each of the campaigns that are cooled together
     */
    public record Cooling(
            double cullFrom,
            double firmFrom,
            double reheatTo,
            double starvedFrom,
            double leastMoves,
            double movesEach) {}

    /**
     * The first short anneals.
     *
     * @param share of the limit, for their first round
     * @param longestS at most
     * @param secondsPerObject and at most so many, after the first second
     * @param longestSteps at most, under a step limit
     * @param warmingShare of the limit, the most in which they may go on while the workers seem too slow for evolution
     * @param coldShare the same while their pace still grows
     */
    public record Pilots(
            double share,
            double longestS,
            double secondsPerObject,
            double longestSteps,
            double warmingShare,
            double coldShare) {}

    /**
     * The population. Moves are counted for each object.
     *
     * @param leastMoves with fewer there is no evolution
     * @param leastSteps nor with fewer steps
     * @param usualMoves those of the evolution for which the members and a child's moves are given
     * @param members of the population
     * @param membersPower the power of the work with which they grow
     * @param litter the most children in one task
     * @param litterMoves of such a task
     * @param litterPower the power of the work with which those grow
     * @param ampleMoves times the cube of the objects, the moves after which convergence is first looked for
     * @param foundingShare of the work, for campaigns from nothing
     * @param longestFounder in litters, the most work for one of those
     * @param firstRepair the least progress at which the anneal of one of the first children starts
     * @param lastRepair and of the last
     * @param repairSpread how much later it may start
     * @param radius the first distance between survivors, as a share of the mean distance between founders
     * @param radiusGoneAt the progress at which it is nothing
     * @param legsApart two visits are at different times if more than so many of the longest legs lie between them
     * @param reordered what a visit counts for in a distance if only the next one differs
     * @param surcharge in launches, what each launch is charged at first where numbers of launches are compared
     * @param doubt in launches, how far behind a rival number may be at first
     * @param doubtGoneAt the progress at which that is nothing
     * @param rivalOneIn how rarely a child is the rival's, and a donor may have any number of launches
     * @param strayOneIn how rarely a child gets one launch more or fewer than its host
     */
    public record Evolution(
            double leastMoves,
            double leastSteps,
            double usualMoves,
            double members,
            double membersPower,
            int litter,
            double litterMoves,
            double litterPower,
            double ampleMoves,
            double foundingShare,
            double longestFounder,
            double firstRepair,
            double lastRepair,
            double repairSpread,
            double radius,
            double radiusGoneAt,
            double legsApart,
            double reordered,
            double surcharge,
            double doubt,
            double doubtGoneAt,
            int rivalOneIn,
            int strayOneIn) {}

    /**
     * The choice of a child among splices.
     *
     * @param firstSplices drawn for its first graft
     * @param secondSplices and for its second
     * @param novelty what a visit counts for more if no member has it at that time
     * @param ampleRadii so many times the distance between survivors is new enough
     */
    public record Mating(int firstSplices, int secondSplices, double novelty, double ampleRadii) {}

    /**
     * The packing of missions from many campaigns into one.
     *
     * @param mostMissions that are remembered
     * @param nodes of SCIP's tree, at most
     * @param timeShare of the limit, the most that one packing takes
     * @param leastGain a smaller share of a campaign's gain is no better
     * @param mostSkips of the chances to pack, after packings in vain
     */
    public record Packing(int mostMissions, long nodes, double timeShare, double leastGain, int mostSkips) {}

    /**
     * When to fly.
     *
     * @param worthFlying the share of its cost by which a plan must lead to be flown during the search
     * @param gainShare where most objects stay, so much of the plan's gain stands for its cost
     * @param farBehind with a lead of this share, the search pauses for only as long as a flight takes, even after one
     *     that was cut short
     * @param flightsApart otherwise, for so many times as long
     * @param stepsApart or for so many steps
     * @param finishShare of a time limit, for the last flights
     * @param leastReserved but the time of so many quick flights at least
     * @param mostReserved and of so many at most
     * @param lastCall with the time of so many left, a search is cut short
     */
    public record Flights(
            double worthFlying,
            double gainShare,
            double farBehind,
            double flightsApart,
            double stepsApart,
            double finishShare,
            double leastReserved,
            double mostReserved,
            double lastCall) {}

    /**
     * Flight, and what follows it.
     *
     * @param usualLegs the most legs that a campaign is taken to have before there is one
     * @param mostRounds of repair, after the first flight
     * @param annealReserve the share of the tank that each further round holds back
     * @param paperReserve the same for the paper's strategies, for each campaign that flight makes worse
     * @param unflyableMps added to a leg that would not fly
     * @param luckiestFlight the least share of its estimate that a mission is taken to need before it is refused
     */
    public record Repair(
            int usualLegs,
            int mostRounds,
            double annealReserve,
            double paperReserve,
            double unflyableMps,
            double luckiestFlight) {}
}

package kessler.search.internal.model;

/** The constants that steer the search. They decide how good a campaign is and how soon, never whether it is valid. */
public record Heuristics(Moves moves, Prices prices, Cooling cooling, Population population, Repair repair) {
    public static final Heuristics HEURISTICS = new Heuristics(
            new Moves(
                    /* longestCut= */ 8,
                    /* missionsCut= */ 3,
                    /* shiftShare= */ 0.2,
                    /* leftSeedOneIn= */ 8,
                    /* newcomers= */ 8,
                    /* placesPriced= */ 5,
                    /* hopelessBy= */ 3,
                    /* noise= */ 0.3,
                    /* skipOneIn= */ 50,
                    /* stopMps= */ 50),
            new Prices(
                    /* softValue= */ 0.73,
                    /* softMust= */ 4,
                    /* firmMust= */ 200,
                    /* usualKits= */ 15,
                    /* leastLoad= */ 0.9,
                    /* earthSoftLoad= */ 0.5,
                    /* earthFirmLoad= */ 0.1,
                    /* overBudget= */ 30,
                    /* budgetSafety= */ 1.02),
            new Cooling(
                    /* lingering= */ 1.5,
                    /* firstCapMps= */ 400,
                    /* lastCapMps= */ 2000,
                    /* caps= */ 12,
                    /* towsInLeg= */ 1.3,
                    /* trueFrom= */ 0.7,
                    /* mixFrom= */ 0.74,
                    /* firmFrom= */ 0.9,
                    /* reheatTo= */ 0.3),
            new Population(
                    /* pilotShare= */ 0.08,
                    /* longestPilotS= */ 12,
                    /* longestPilotSteps= */ 8,
                    /* legsInTank= */ 14,
                    /* towsInTank= */ 4,
                    /* scoutShare= */ 0.35,
                    /* reheatShare= */ 0.09,
                    /* leastScouts= */ 16,
                    /* scoutMoves= */ 250,
                    /* runMoves= */ 40_000,
                    /* leastMoves= */ 40,
                    /* familySize= */ 5,
                    /* islandSize= */ 10,
                    /* culled= */ 0.2),
            new Repair(
                    /* usualLegs= */ 150,
                    /* earlyShare= */ 0.12,
                    /* finishShare= */ 0.09,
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
     * @param leftSeedOneIn how rarely a move starts from a target that is in no mission
     * @param newcomers targets in no mission that a move offers a place
     * @param placesPriced the best-ranked places for a target, which are priced exactly
     * @param hopelessBy a place is not priced if its guess is this far above the best price
     * @param noise the share by which half of the moves blur their prices
     * @param skipOneIn how rarely a place is passed over
     * @param stopMps a stop's kit and stay as Δv, so that a light mission wins among places with no detour
     */
    public record Moves(
            int longestCut,
            int missionsCut,
            double shiftShare,
            int leftSeedOneIn,
            int newcomers,
            int placesPriced,
            double hopelessBy,
            double noise,
            int skipOneIn,
            double stopMps) {}

    /**
     * The objective, in which a typical launch costs 55.
     *
     * @param softValue a soft search leaves a target at this share of its value, which lets it take a campaign apart
     * @param softMust in launches, the price of leaving what must go, in a soft search
     * @param firmMust the same in a firm search
     * @param usualKits on board of a full launch
     * @param leastLoad in launches, the least price of a full load
     * @param earthSoftLoad the same under the earth model, where one object may be worth a whole tank
     * @param earthFirmLoad and in a firm search there
     * @param overBudget how many times money over the budget counts
     * @param budgetSafety how many times the cost of mass counts against the budget
     */
    public record Prices(
            double softValue,
            double softMust,
            double firmMust,
            int usualKits,
            double leastLoad,
            double earthSoftLoad,
            double earthFirmLoad,
            double overBudget,
            double budgetSafety) {}

    /**
     * An anneal, whose progress goes from 0 to 1.
     *
     * @param lingering the power of the progress in the temperature; above 1, it stays hot for longer
     * @param firstCapMps the most that a leg counts for at first
     * @param lastCapMps and just before the cap goes
     * @param caps the steps in which the cap rises
     * @param towsInLeg where objects are towed, the cap is higher by so many usual tows
     * @param trueFrom the progress at which the cap goes
     * @param mixFrom at which the islands merge
     * @param firmFrom from which no limit may be crossed
     * @param reheatTo from which a campaign that is cooled again keeps its shape
     */
    public record Cooling(
            double lingering,
            double firstCapMps,
            double lastCapMps,
            int caps,
            double towsInLeg,
            double trueFrom,
            double mixFrom,
            double firmFrom,
            double reheatTo) {}

    /**
     * How the work is shared among campaigns.
     *
     * @param pilotShare of the limit, for the first pilots
     * @param longestPilotS at most
     * @param longestPilotSteps the same under a step limit
     * @param legsInTank about how many usual legs a tank lasts for
     * @param towsInTank and how many with a tow
     * @param scoutShare of the search, for scouts from nothing
     * @param reheatShare for each reheating of the best of them
     * @param leastScouts with room for fewer there are none
     * @param scoutMoves a scout's moves for each target
     * @param runMoves the moves for each target of a run with such scouts; a longer run has longer ones
     * @param leastMoves with time for fewer for each visit, the search goes on from the best pilot
     * @param familySize copies of one scout on an island
     * @param islandSize campaigns on an island that starts from nothing
     * @param culled the share of an island that is replaced after each stage
     */
    public record Population(
            double pilotShare,
            double longestPilotS,
            double longestPilotSteps,
            double legsInTank,
            double towsInTank,
            double scoutShare,
            double reheatShare,
            int leastScouts,
            double scoutMoves,
            double runMoves,
            double leastMoves,
            int familySize,
            int islandSize,
            double culled) {}

    /**
     * Flight, and what follows it.
     *
     * @param usualLegs the most legs that a campaign is taken to have before there is one
     * @param earlyShare of a time limit, the most for one flight during the search
     * @param finishShare of a time limit, the least for the last flights
     * @param mostRounds of repair, after the first flight
     * @param annealReserve the share of the tank that each further round holds back
     * @param paperReserve the same for the paper's strategies, for each campaign that flight makes worse
     * @param unflyableMps added to a leg that would not fly
     * @param luckiestFlight the least share of its estimate that a mission is taken to need before it is refused
     */
    public record Repair(
            int usualLegs,
            double earlyShare,
            double finishShare,
            int mostRounds,
            double annealReserve,
            double paperReserve,
            double unflyableMps,
            double luckiestFlight) {}
}

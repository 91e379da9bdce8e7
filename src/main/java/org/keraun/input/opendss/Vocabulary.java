package org.keraun.input.opendss;

import java.util.List;
import java.util.Optional;

/** Names in the order of the engine, DSS C-API 0.14.5, which decides what a shortened one stands for. */
record Vocabulary(List<String> names) {
    static final Vocabulary COMMANDS = of("""
            New Edit More M ~ Select Save Show Solve Enable Disable Plot Reset Compile Set Dump Open Close Redirect Help
            Quit ? Next Panel Sample Clear About CalcVoltageBases SetkVBase BuildY Get Init Export FileEdit Voltages
            Currents Powers SeqVoltages SeqCurrents SeqPowers Losses PhaseLosses CktLosses AllocateLoads FormEdit Totals
            Capacity Classes UserClasses Zsc Zsc10 ZscRefresh Ysc puVoltages VarValues VarNames BusCoords MakeBusList
            MakePosSeq Reduce Interpolate AlignFile TOP Rotate Vdiff Summary Distribute DI_plot CompareCases YearlyCurves
            CD Visualize CloseDI DOScmd Estimate Reconductor _InitSnap _SolveNoControl _SampleControls _DoControlActions
            _ShowControlQueue _SolveDirect _SolvePFlow AddBusMarker Uuids SetLoadAndGenKV CvrtLoadshapes NodeDiff Rephase
            SetBusXY UpdateStorage Obfuscate LatLongCoords BatchEdit PstCalc Variable ReprocessBuses ClearBusMarkers
            RelCalc Var Cleanup FinishTimeStep NodeList Connect Disconnect Remove CalcIncMatrix CalcIncMatrix_O
            Refine_BusLevels CalcLaplacian ExportOverloads ExportVViolations Zsc012 AllPCEatBus AllPDEatBus TotalPowers
            GISCoords ClearAll COMHelp NewActor Wait SolveAll Abort Clone""");

    /** Of {@code Set} and {@code Solve}. */
    static final Vocabulary OPTIONS = of("""
            Type Element Hour Sec Year Frequency StepSize Mode Random Number Time Class Object Circuit Editor Tolerance
            MaxIterations H LoadModel LoadMult NormVminpu NormVmaxpu EmergVminpu EmergVmaxpu %Mean %StdDev LDCurve %Growth
            GenkW GenPF CapkVAR AddType AllowDuplicates ZoneLock UEWeight LossWeight UERegs LossRegs VoltageBases Algorithm
            Trapezoidal AutoBusList ControlMode TraceControl GenMult DefaultDaily DefaultYearly AllocationFactors CktModel
            PriceSignal PriceCurve Terminal BaseFrequency Harmonics MaxControlIter Bus DataPath KeepList ReduceOption
            DemandInterval %Normal DIVerbose CaseName MarkerCode NodeWidth Log Recorder OverloadReport VoltExceptionReport
            CFactors ShowExport NumAllocIterations DefaultBaseFrequency MarkSwitches SwitchMarkerCode DaisySize
            MarkTransformers TransMarkerCode TransMarkerSize LoadShapeClass EarthModel QueryLog MarkCapacitors
            MarkRegulators MarkPVSystems MarkStorage CapMarkerCode RegMarkerCode PVMarkerCode StoreMarkerCode CapMarkerSize
            RegMarkerSize PVMarkerSize StoreMarkerSize NeglectLoadY MarkFuses FuseMarkerCode FuseMarkerSize MarkReclosers
            RecloserMarkerCode RecloserMarkerSize RegistryUpdate MarkRelays RelayMarkerCode RelayMarkerSize ProcessTime
            TotalTime StepTime SampleEnergyMeters MinIterations DSSVisualizationTool KeepLoad Zmag SeasonRating
            SeasonSignal LineTypes EventLogDefault LongLineCorrection ShowReports NumCPUs NumCores NumActors ActiveActor
            CPU ActorProgress Parallel ConcatenateReports NUMANodes""");

    /** These alone cannot be shortened. */
    static final Vocabulary CLASSES = of("""
            Circuit LineCode LoadShape TShape PriceShape XYCurve GrowthShape TCC_Curve Spectrum WireData CNData TSData
            LineSpacing LineGeometry XfmrCode Line Vsource Isource VCCS Load Transformer RegControl Capacitor Reactor
            CapControl Fault DynamicExp Generator GenDispatcher Storage StorageController Relay Recloser Fuse SwtControl
            PVSystem UPFC UPFCControl ESPVLControl IndMach012 GICSource AutoTrans InvControl ExpControl GICLine
            GICTransformer VSConverter Monitor EnergyMeter Sensor""");

    static Vocabulary of(String names) {
        return new Vocabulary(List.of(names.split("\\s+", -1)));
    }

    Optional<String> exact(String typed) {
        return names.stream().filter(typed::equalsIgnoreCase).findFirst();
    }

    /** The name itself, else the first that begins so. */
    Optional<String> meant(String typed) {
        return exact(typed)
                .or(() -> names.stream()
                        .filter(name -> !typed.isEmpty() && name.regionMatches(true, 0, typed, 0, typed.length()))
                        .findFirst());
    }

    /** What a parameter sets: the name that its key stands for or, without a key, the one after the previous. */
    Optional<String> setBy(Token parameter, Optional<String> previous) {
        if (!parameter.key().isEmpty()) {
            return meant(parameter.key());
        }
        return names.stream().skip(previous.map(names::indexOf).orElse(-1) + 1L).findFirst();
    }
}

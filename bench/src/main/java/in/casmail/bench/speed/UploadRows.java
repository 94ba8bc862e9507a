package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A parse over HTTP, from the upload's first byte to the answer's last, beside the library in this process. */
final class UploadRows {
    private UploadRows() {}

    static List<Result> measure(Lab lab, List<Pdf> pdfs, Effort effort) throws Exception {
        Api api = new Node(lab, "casmail", Map.of()).start().api();
        Timing.medians(
                pdfs.stream().flatMap(pdf -> contenders(api, pdf).stream()).toList(), effort.pick(60, 1));
        List<Result> results = new ArrayList<>();
        for (Pdf pdf : pdfs) {
            String status = Api.json(api.upload(pdf.bytes(), pdf.password()))
                    .at("/meta/reconciliation/status")
                    .asText();
            check(status.equals("ok"), "The upload of " + pdf.name() + " is not ok");
            List<Double> millis = Timing.medians(contenders(api, pdf), effort.pick(21, 3));
            String what = "`POST /v4/smart/parse`, " + pdf.name() + ", " + pdf.pages() + " pages";
            results.add(Result.timeRatio(what, millis.get(0), "the library", millis.get(1), 1.3));
        }
        return results;
    }

    private static List<Timing.Work> contenders(Api api, Pdf pdf) {
        return List.of(() -> api.upload(pdf.bytes(), pdf.password()).length, pdf::parse);
    }
}
